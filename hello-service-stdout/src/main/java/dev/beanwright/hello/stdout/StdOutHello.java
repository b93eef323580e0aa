package dev.beanwright.hello.stdout;

import dev.beanwright.hello.Hello;

/**
 * Prints the greeting, a space and the name as one line.
 */
public final class StdOutHello implements Hello {

	private final String greeting;

	private final Printer printer;

	public StdOutHello(String greeting) {
		this(greeting, (line) -> System.out.println(line));
	}

	public StdOutHello(String greeting, Printer printer) {
		this.greeting = greeting;
		this.printer = printer;
	}

	@Override
	public void sayHello(String name) {
		this.printer.print(this.greeting + " " + name);
	}

	/**
	 * Where the lines go.
	 */
	@FunctionalInterface
	public interface Printer {

		void print(String line);

	}

}
