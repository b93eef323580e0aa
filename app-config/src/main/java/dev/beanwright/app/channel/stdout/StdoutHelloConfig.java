package dev.beanwright.app.channel.stdout;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.hello.Hello;
import dev.beanwright.hello.stdout.StdOutHello;

@Configuration(proxyBeanMethods = false)
class StdoutHelloConfig {

	@Bean
	public Hello stdoutHello() {
		return new StdOutHello("Application @Bean says Hey");
	}

}
