package dev.beanwright.legacy;

import dev.beanwright.hello.Hello;

/**
 * Writes the greeting and the name as one line. The greeting is a setter property, as is
 * usual in classes made for XML.
 */
public final class LegacyHello implements Hello {

	private final LineWriter writer;

	private String greeting = "Hello";

	public LegacyHello(LineWriter writer) {
		this.writer = writer;
	}

	public void setGreeting(String greeting) {
		this.greeting = greeting;
	}

	@Override
	public void sayHello(String name) {
		this.writer.write(this.greeting + " " + name);
	}

}
