package dev.beanwright.app.channel;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.hello.Hello;

/**
 * The channel that {@code hello.channel} names, for code that needs just one
 * {@link Hello}.
 */
@Configuration(proxyBeanMethods = false)
public class DefaultHelloConfig {

	public static final String DEFAULT_HELLO = "defaultHello";

	// Not a default candidate, or Channels would collect it as one more channel.
	// No destroy method, since the channel's own bean already closes this object.
	@Bean(name = DEFAULT_HELLO, defaultCandidate = false, destroyMethod = "")
	public Hello defaultHello(Channels channels) {
		return channels.get(channels.defaultName());
	}

}
