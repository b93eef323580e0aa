package dev.beanwright.examples.library;

import java.util.List;

/**
 * A bean filled through its setters.
 */
public class Shelf {

	private String label;

	private int capacity;

	private List<String> titles;

	private Catalogue catalogue;

	public String getLabel() {
		return this.label;
	}

	public void setLabel(String label) {
		this.label = label;
	}

	public int getCapacity() {
		return this.capacity;
	}

	public void setCapacity(int capacity) {
		this.capacity = capacity;
	}

	public List<String> getTitles() {
		return this.titles;
	}

	public void setTitles(List<String> titles) {
		this.titles = titles;
	}

	public Catalogue getCatalogue() {
		return this.catalogue;
	}

	public void setCatalogue(Catalogue catalogue) {
		this.catalogue = catalogue;
	}

}
