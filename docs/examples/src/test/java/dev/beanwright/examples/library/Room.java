package dev.beanwright.examples.library;

/**
 * A bean that notes each step of its life. It has no callbacks until a definition names
 * them.
 */
public class Room {

	private final String name;

	private final Journal journal;

	public Room(String name, Journal journal) {
		this.name = name;
		this.journal = journal;
		journal.note(name + " built");
	}

	public void open() {
		this.journal.note(this.name + " opened");
	}

	public void lock() {
		this.journal.note(this.name + " locked");
	}

}
