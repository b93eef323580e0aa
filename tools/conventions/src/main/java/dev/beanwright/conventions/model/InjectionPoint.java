package dev.beanwright.conventions.model;

import java.util.List;

import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * A field, parameter or autowired XML property that asks for beans.
 *
 * @param variable where it is declared
 * @param name the name that Spring falls back on, or empty if it does not
 * @param type the type of bean, taken out of any collection or provider
 * @param shape how many beans it takes, and when
 * @param qualifiers what narrows the candidates
 * @param resource the name that {@code Resource} looks up first, or empty
 * @param understood whether it is free of annotations that could be unknown qualifiers
 * @param timing when it is filled
 * @param required whether the injection fails if no bean fits
 */
public record InjectionPoint(VariableDecl variable, String name, Type type, Shape shape, List<Qualifier> qualifiers,
		String resource, boolean understood, Timing timing, boolean required) {

	/** How a message refers to it. */
	public String describe() {
		return ((this.variable.method() != null) ? "Parameter '" : "Field '") + this.variable.name() + "'";
	}

	/**
	 * Whether the bean is needed to make the object, once that exists, or at its first
	 * use.
	 */
	public enum Timing {

		CONSTRUCTION, POPULATION, LAZY

	}

	public enum Shape {

		SINGLE, DEFERRED, ALL

	}

}
