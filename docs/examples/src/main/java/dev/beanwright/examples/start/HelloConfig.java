package dev.beanwright.examples.start;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.hello.Hello;
import dev.beanwright.hello.stdout.StdOutHello;

@Configuration(proxyBeanMethods = false)
class HelloConfig {

	@Bean
	public Hello hello() {
		return new StdOutHello("Java bean says Hey");
	}

}
