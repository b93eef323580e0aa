package dev.beanwright.examples.start;

import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

import dev.beanwright.hello.Hello;

/**
 * Greets a reader at startup, knowing only the interface.
 */
@Component
class Welcome implements CommandLineRunner {

	private final Hello hello;

	Welcome(Hello hello) {
		this.hello = hello;
	}

	@Override
	public void run(String... args) {
		this.hello.sayHello("Reader");
	}

}
