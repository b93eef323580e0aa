package dev.beanwright.examples.definitions;

/**
 * A room whose definition gets edited.
 */
class ReadingRoom {

	private int seats;

	public void setSeats(int seats) {
		this.seats = seats;
	}

	void open() {
		System.out.println("A room with " + this.seats + " seats opened");
	}

}
