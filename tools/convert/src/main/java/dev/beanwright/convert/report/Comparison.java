package dev.beanwright.convert.report;

import java.util.ArrayList;
import java.util.List;

/**
 * What starting both forms showed.
 *
 * @param beans how many beans were created and compared
 * @param differences what is not the same
 * @param expected changes that come with any move to Java, and count as no difference
 * @param unobserved what the comparison says nothing about
 * @param unobservedBeans how many further beans could not be created, or were ignored
 * @param change the edit that makes a Boot application load the class, or nothing if none
 * is due
 */
public record Comparison(int beans, List<Difference> differences, List<String> expected, List<String> unobserved,
		int unobservedBeans, String change) {

	private static final int MOST_DIFFERENCES = 50;

	private static final int MOST_NOTES = 20;

	public Comparison(int beans, List<Difference> differences, List<String> expected, List<String> unobserved) {
		this(beans, differences, expected, unobserved, 0, "");
	}

	/** The report, as the command line prints it. */
	public List<String> lines() {
		List<String> lines = new ArrayList<>();
		int count = this.differences.size();
		for (Difference difference : this.differences.subList(0, Math.min(count, MOST_DIFFERENCES))) {
			lines.add(difference.subject());
			lines.add("  before: " + difference.before());
			lines.add("  after:  " + difference.after());
		}
		if (count > MOST_DIFFERENCES) {
			lines.add("and " + (count - MOST_DIFFERENCES) + " more");
		}
		addNotes("Changed as expected:", this.expected, lines);
		addNotes("Not observed:", this.unobserved, lines);
		String verdict = (count > 0) ? count + ((count > 1) ? " differences" : " difference") : "No difference";
		lines.add("");
		if (!this.change.isEmpty()) {
			lines.add("The class was started with this change, which is yours to make: " + this.change);
		}
		String rest = " " + this.unobservedBeans + ((this.unobservedBeans != 1) ? " beans were" : " bean was")
				+ " not observed.";
		lines.add(verdict + " observed in " + this.beans + ((this.beans != 1) ? " beans." : " bean.")
				+ ((this.unobservedBeans > 0) ? rest : ""));
		return lines;
	}

	private static void addNotes(String heading, List<String> notes, List<String> lines) {
		if (notes.isEmpty()) {
			return;
		}
		lines.add("");
		lines.add(heading);
		notes.stream().limit(MOST_NOTES).forEach((note) -> lines.add("  " + note));
		if (notes.size() > MOST_NOTES) {
			lines.add("  and " + (notes.size() - MOST_NOTES) + " more");
		}
	}

	/**
	 * One thing that is not the same. Values that look secret are hidden.
	 *
	 * @param subject the bean, then the path to the field or the name of the flag
	 * @param before what the XML gave
	 * @param after what the class gave
	 */
	public record Difference(String subject, String before, String after) {
	}

}
