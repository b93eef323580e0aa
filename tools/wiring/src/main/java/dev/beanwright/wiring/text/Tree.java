package dev.beanwright.wiring.text;

import java.util.List;
import java.util.stream.Stream;

/**
 * A line and what belongs below it, drawn in ASCII so that any console can show it.
 *
 * @param text the line
 * @param children what belongs below it
 */
record Tree(String text, List<Tree> children) {

	static Tree leaf(String text) {
		return new Tree(text, List.of());
	}

	/** Returns the first few trees, and a line that counts the rest. */
	static List<Tree> few(List<Tree> trees, int limit, String rest) {
		return (trees.size() <= limit) ? trees
				: Stream
					.concat(trees.stream().limit(limit),
							Stream.of(leaf("and " + (trees.size() - limit) + " more " + rest)))
					.toList();
	}

	String draw() {
		StringBuilder lines = new StringBuilder(this.text).append('\n');
		appendChildren("", lines);
		return lines.toString();
	}

	private void appendChildren(String indent, StringBuilder lines) {
		for (int i = 0; i < this.children.size(); i++) {
			boolean last = i == this.children.size() - 1;
			Tree child = this.children.get(i);
			lines.append(indent).append(last ? "\\- " : "+- ").append(child.text).append('\n');
			child.appendChildren(indent + (last ? "   " : "|  "), lines);
		}
	}

}
