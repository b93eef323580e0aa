package dev.beanwright.hello.stdout;

import dev.beanwright.hello.Hello;

/**
 * Prints the greeting, a space and the name as one line.
 */
public final class StdOutHello implements Hello {

	private final String greeting;

	public StdOutHello(String greeting) {
		this.greeting = greeting;
	}

	@Override
	public void sayHello(String name) {
		System.out.println(this.greeting + " " + name);
	}

}
