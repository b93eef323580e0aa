package dev.beanwright.examples.matrix;

import jakarta.annotation.PostConstruct;

/**
 * A numbered place in the queue at the loan desk.
 */
record Ticket(int number) {

	@PostConstruct
	void announce() {
		System.out.println("@PostConstruct " + this.number);
	}

}
