package dev.beanwright.examples.migration;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration(proxyBeanMethods = false)
@ImportResource("classpath:library.xml")
class LibraryConfig {

}
