package dev.beanwright.wiring.outcome;

import java.io.Serializable;
import java.util.List;

import org.jspecify.annotations.Nullable;

/**
 * One cause of trouble. It never holds a setting's value.
 *
 * @param rule its kind
 * @param error whether it stops the start, or else is a warning
 * @param subject the type, name or key that it is about
 * @param message what goes wrong
 * @param details what came close, and what kept it out, as lines of a tree
 * @param place where it is, if that is known
 */
public record Finding(Rule rule, boolean error, String subject, String message, List<String> details,
		@Nullable Place place) implements Serializable {

	public Finding(Rule rule, String subject, String message, @Nullable Place place) {
		this(rule, true, subject, message, List.of(), place);
	}

	public Finding withDetails(List<String> lines) {
		return new Finding(this.rule, this.error, this.subject, this.message, lines, this.place);
	}

	public Finding at(@Nullable Place other) {
		return new Finding(this.rule, this.error, this.subject, this.message, this.details, other);
	}

	public Finding asError() {
		return new Finding(this.rule, true, this.subject, this.message, this.details, this.place);
	}

	public Finding asWarning(String remark) {
		return new Finding(this.rule, false, this.subject, (this.message + " " + remark).strip(), this.details,
				this.place);
	}

}
