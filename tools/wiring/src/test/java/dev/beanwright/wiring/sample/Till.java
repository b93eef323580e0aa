package dev.beanwright.wiring.sample;

import java.time.Clock;

import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

@Component
record Till(Clock clock) implements CommandLineRunner {

	@Override
	public void run(String... args) {
		System.out.println("The till is open");
	}

}
