package dev.beanwright.examples.start;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration(proxyBeanMethods = false)
@ImportResource("classpath:examples/hello.xml")
class XmlHelloConfig {

}
