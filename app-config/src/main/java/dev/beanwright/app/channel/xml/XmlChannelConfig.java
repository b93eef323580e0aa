package dev.beanwright.app.channel.xml;

import org.springframework.context.annotation.Configuration;

import dev.beanwright.legacy.config.EnableLegacyXml;

@Configuration(proxyBeanMethods = false)
@EnableLegacyXml
class XmlChannelConfig {

}
