package dev.beanwright.app.channel;

import org.springframework.boot.diagnostics.FailureAnalyzedException;

import dev.beanwright.hello.Hello;

/**
 * A way to deliver greetings. Each bean of this type is one that a greeting can choose.
 *
 * @param name what greetings and their jobs are stored with, so it should never change
 * @param hello what delivers them
 */
public record Channel(String name, Hello hello) {

	public Channel {
		if (!name.matches("[\\w-]{1,64}")) {
			throw new FailureAnalyzedException("'" + name + "' cannot be a channel's name.",
					"Use 1 to 64 letters, digits, '-' and '_'.");
		}
	}

}
