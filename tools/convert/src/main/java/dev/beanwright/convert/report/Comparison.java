package dev.beanwright.convert.report;

import java.util.ArrayList;
import java.util.List;

/**
 * What starting both forms showed.
 *
 * @param beans how many beans were compared
 * @param differences what is not the same
 * @param expected changes that come with any move to Java, and count as no difference
 * @param unobserved what the comparison says nothing about
 */
public record Comparison(int beans, List<Difference> differences, List<String> expected, List<String> unobserved) {

	private static final int MOST_DIFFERENCES = 50;

	private static final int MOST_NOTES = 20;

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
		lines.add(verdict + " observed in " + this.beans + ((this.beans != 1) ? " beans." : " bean."));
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
