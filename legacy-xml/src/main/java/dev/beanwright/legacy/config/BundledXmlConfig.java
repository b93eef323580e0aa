package dev.beanwright.legacy.config;

import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(name = BundledXmlConfig.XML_HELLO)
@ImportResource(locations = "classpath:legacy/hello.xml", reader = OfflineXmlReader.class)
class BundledXmlConfig {

	static final String XML_HELLO = "xmlHello";

}
