package example.library;

interface Dusting {

	void dust();

}
