package dev.beanwright.examples.library;

import java.util.ArrayList;
import java.util.List;

/**
 * Where beans write down what happened to them.
 */
public final class Journal {

	private final List<String> entries = new ArrayList<>();

	public void note(String entry) {
		this.entries.add(entry);
	}

	/**
	 * Returns what was noted since the last call.
	 */
	public List<String> take() {
		List<String> taken = List.copyOf(this.entries);
		this.entries.clear();
		return taken;
	}

}
