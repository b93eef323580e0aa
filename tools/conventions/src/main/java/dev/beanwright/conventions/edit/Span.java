package dev.beanwright.conventions.edit;

/**
 * A stretch of a file's text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 */
public record Span(int start, int end) {

	public static Span at(int offset) {
		return new Span(offset, offset);
	}

	public boolean contains(Span other) {
		return this.start <= other.start && other.end <= this.end;
	}

	boolean overlaps(Span other) {
		return this.start < other.end && other.start < this.end;
	}

}
