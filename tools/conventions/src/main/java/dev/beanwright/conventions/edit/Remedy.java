package dev.beanwright.conventions.edit;

import java.util.List;

/**
 * What to do about a finding.
 *
 * @param advice the change in words, or what to weigh if no safe one is known
 * @param edits the same change as edits, or none if a person has to decide
 */
public record Remedy(String advice, List<Edit> edits) {

	public static Remedy byHand(String advice) {
		return new Remedy(advice, List.of());
	}

	public boolean isAutomatic() {
		return !this.edits.isEmpty();
	}

}
