package dev.beanwright.legacy.config;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration(proxyBeanMethods = false)
@ImportResource(locations = "${hello.legacy.locations}", reader = OfflineXmlReader.class)
class ExternalXmlConfig {

}
