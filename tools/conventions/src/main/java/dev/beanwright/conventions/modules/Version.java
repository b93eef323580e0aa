package dev.beanwright.conventions.modules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * As much of a version as changes Spring's behaviour.
 *
 * @param major the first number
 * @param minor the second number
 */
public record Version(int major, int minor) {

	private static final Pattern NUMBERS = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})");

	public static Optional<Version> parse(String text) {
		Matcher numbers = NUMBERS.matcher(text);
		return numbers.lookingAt()
				? Optional.of(new Version(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))))
				: Optional.empty();
	}

	public boolean isAtLeast(int major, int minor) {
		return this.major > major || (this.major == major && this.minor >= minor);
	}

	/** The Spring Framework that this version of Boot brings. */
	Version springOfBoot() {
		return switch (this.major) {
			case 1 -> new Version(4, 3);
			case 2 -> new Version(5, List.of(0, 1, 2, 2, 3).get(Math.min(this.minor, 4)));
			default -> new Version(this.major + 3, Math.min(this.minor / 2, 2));
		};
	}

}
