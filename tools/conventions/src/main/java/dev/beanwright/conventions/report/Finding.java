package dev.beanwright.conventions.report;

import java.util.Comparator;

/**
 * One breach of a rule.
 *
 * @param rule the rule's id
 * @param severity how much it matters
 * @param path the file, relative to the checked folder and with forward slashes
 * @param line the line, from 1
 * @param subject what it is about, in words that stay the same when lines move
 * @param message what goes wrong
 * @param fix the change to make
 * @param bug whether it is a wiring bug, and not a breach of a house rule
 * @param source the text of the line, or empty
 * @param fixable whether the command {@code fix} makes the change
 */
public record Finding(String rule, Severity severity, String path, int line, String subject, String message, String fix,
		boolean bug, String source, boolean fixable) {

	public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::path)
		.thenComparingInt(Finding::line)
		.thenComparing(Finding::rule)
		.thenComparing(Finding::subject);

	public Finding(String rule, Severity severity, String path, int line, String subject, String message, String fix) {
		this(rule, severity, path, line, subject, message, fix, false, "", false);
	}

	/** The fix, and whether it can be left to the command. */
	String advice() {
		return this.fixable ? this.fix + " The command 'fix' can do this." : this.fix;
	}

	public Finding withMessage(String other) {
		return new Finding(this.rule, this.severity, this.path, this.line, this.subject, other, this.fix, this.bug,
				this.source, this.fixable);
	}

}
