package dev.beanwright.conventions.rule.fix;

import java.util.List;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;

/**
 * Tells whether a new parameter is sure to get the bean that is meant.
 */
final class Rivals {

	private Rivals() {
	}

	/** Only for the project's own types is it known that no jar has a rival. */
	static boolean isAlone(Bean bean, Type type, Application application) {
		return type.inProject() && application.beans()
			.stream()
			.allMatch((other) -> other.equals(bean) || (other.fits(type) == Match.NO && !mayHide(other, type)));
	}

	// Once a bean exists, Spring goes by its class rather than by its declared type.
	private static boolean mayHide(Bean bean, Type type) {
		Type declared = bean.type();
		return bean.method() != null && declared != null && type.fits(declared) == Match.YES;
	}

	/** A qualifier also matches the beans that carry it, and a primary one would win. */
	static void requireSoleBearer(String name, Application application) throws Obstacle {
		for (Bean other : application.beans()) {
			Obstacle.when(!other.names().contains(name) && other.labels().contains(name),
					other + " has the qualifier '" + name + "' too");
		}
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
