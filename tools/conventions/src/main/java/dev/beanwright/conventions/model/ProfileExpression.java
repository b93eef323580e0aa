package dev.beanwright.conventions.model;

import java.util.Iterator;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Evaluates an expression such as {@code dev & !(cloud | test)}.
 */
public final class ProfileExpression {

	private static final Pattern TOKEN = Pattern.compile("[!&|()]|[^!&|()\\s]+");

	private final Iterator<String> tokens;

	private final Set<String> active;

	private ProfileExpression(String expression, Set<String> active) {
		this.tokens = tokens(expression).limit(1000).iterator();
		this.active = active;
	}

	public static boolean holds(String expression, Set<String> active) {
		return new ProfileExpression(expression, active).sequence();
	}

	public static Stream<String> names(String expression) {
		return tokens(expression).filter((token) -> !"!&|()".contains(token));
	}

	private static Stream<String> tokens(String expression) {
		// Spring takes && and || for & and |.
		return TOKEN.matcher(expression.replace("&&", "&").replace("||", "|")).results().map(MatchResult::group);
	}

	// Spring forbids mixing & and | without brackets, so there is no precedence to
	// honour.
	private boolean sequence() {
		boolean value = operand();
		for (String operator = next(); !operator.equals(")"); operator = next()) {
			boolean right = operand();
			value = operator.equals("&") ? value && right : value || right;
		}
		return value;
	}

	private boolean operand() {
		String token = next();
		return switch (token) {
			case "!" -> !operand();
			case "(" -> sequence();
			default -> this.active.contains(token);
		};
	}

	private String next() {
		return this.tokens.hasNext() ? this.tokens.next() : ")";
	}

}
