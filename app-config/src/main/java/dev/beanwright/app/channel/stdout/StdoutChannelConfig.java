package dev.beanwright.app.channel.stdout;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.app.channel.Channel;
import dev.beanwright.hello.stdout.StdOutHello;

/**
 * The channel that prints. The class exists for one bean, and holds the supports that
 * only this bean needs: one of the second tier, and its own of the third.
 */
@Configuration(proxyBeanMethods = false)
class StdoutChannelConfig {

	@Bean
	public Channel stdoutChannel(StdOutHello stdoutHello) {
		return new Channel("stdout", stdoutHello);
	}

	@Bean
	public StdOutHello stdoutHello(StdOutHello.Printer standardOutput) {
		return new StdOutHello("Application @Bean says Hey", standardOutput);
	}

	// Not System.out::println, which would hold on to a stream that has been replaced.
	@Bean
	public StdOutHello.Printer standardOutput() {
		return (line) -> System.out.println(line);
	}

}
