package dev.beanwright.examples.matrix;

import org.springframework.context.annotation.Bean;

/**
 * Two readers that call the ticket method, then two that take the ticket as a parameter.
 * Subclasses make that method a bean, in each scope and mode.
 */
abstract class Readers {

	private int issued;

	Ticket ticket() {
		return new Ticket(this.issued++);
	}

	// tag::readers[]
	@Bean
	Reader calling1() {
		return new Reader(ticket());
	}

	@Bean
	Reader calling2() {
		return new Reader(ticket());
	}

	@Bean
	Reader injected1(Ticket ticket) {
		return new Reader(ticket);
	}

	@Bean
	Reader injected2(Ticket ticket) {
		return new Reader(ticket);
	}
	// end::readers[]

}
