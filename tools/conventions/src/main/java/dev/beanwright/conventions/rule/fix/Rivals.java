package dev.beanwright.conventions.rule.fix;

import java.util.List;

import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;

/**
 * Tells which types a parameter could confuse with the one that is meant.
 */
final class Rivals {

	private Rivals() {
	}

	/** Without a library's jar, its types are taken to be related if their names are. */
	static boolean mayFit(Type offered, Type required) {
		Match match = offered.fits(required);
		List<String> words = Wording.words(required.simpleName());
		if (match == Match.NO || words.isEmpty()) {
			return match == Match.YES || (isFactory(offered) && offered.simpleName().contains(required.simpleName()));
		}
		return match == Match.YES || offered.supertypes()
			.stream()
			.anyMatch((type) -> Wording.words(type.simpleName()).contains(words.get(words.size() - 1)));
	}

	static boolean isFactory(Type type) {
		return type.supertypes()
			.stream()
			.anyMatch((one) -> one.simpleName().endsWith("FactoryBean")
					|| (!one.inProject() && one.simpleName().matches(".*(Spec|ReferenceBean)")));
	}

	static boolean isContainer(Type type) {
		return type.form() == Type.Form.ARRAY || type.is("java.util.Collection") || type.is("java.util.Map");
	}

}
