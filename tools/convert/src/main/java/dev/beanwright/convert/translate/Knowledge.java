package dev.beanwright.convert.translate;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.read.XmlContext;

/**
 * All that can be known of a context before it starts.
 *
 * @param catalogue its definitions
 * @param types the classes of its beans
 * @param surroundings what acts on all of them
 * @param dependencies which needs which
 * @param subtypes what implements each type
 * @param packageName the package of the code being written
 */
record Knowledge(Catalogue catalogue, Types types, Surroundings surroundings, Dependencies dependencies,
		Subtypes subtypes, String packageName) {

	static Knowledge of(XmlContext xml, @Nullable Survey survey, ClassLoader loader, String packageName) {
		Catalogue catalogue = new Catalogue(xml, (survey != null) ? new Application(survey) : null, loader);
		Types types = new Types(catalogue);
		Surroundings surroundings = new Surroundings(catalogue, types);
		return new Knowledge(catalogue, types, surroundings, new Dependencies(catalogue, types, surroundings),
				new Subtypes(catalogue), packageName);
	}

	Conversions conversions() {
		return new Conversions(this.catalogue, this.types, this.surroundings);
	}

	/** The beans that autowiring considers for an injection point of this type. */
	List<Defined> candidates(JavaType type) {
		return Stream.of(type, Injections.element(type).exact())
			.distinct()
			.flatMap((wanted) -> this.surroundings.ofType(wanted.raw())
				.stream()
				.filter((bean) -> bean.definition().isAutowireCandidate() && this.types.product(bean.definition())
					.filter((known) -> !wanted.raw().isAssignableFrom(known.raw()) || wanted.accepts(known.type()))
					.isPresent()))
			.distinct()
			.toList();
	}

	/** Whether a bean of this class may reach its users as a proxy of another class. */
	boolean mayBeProxied(Class<?> type) {
		return this.surroundings.touchesAnyBean() || Lifecycles.isAnnotated(type);
	}

	boolean isVisible(Class<?> type) {
		if (type.isArray()) {
			return isVisible(type.getComponentType());
		}
		return type.isPrimitive() || (type.getCanonicalName() != null && !type.getPackageName().isEmpty()
				&& type.getModule().isExported(type.getPackageName()) && isVisible(type.getModifiers(), type)
				&& (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass())));
	}

	private boolean isVisible(int modifiers, Class<?> owner) {
		return Modifier.isPublic(modifiers)
				|| (!Modifier.isPrivate(modifiers) && owner.getPackageName().equals(this.packageName));
	}

	void requireVisible(JavaType type) {
		type.classes()
			.forEach((one) -> MustStay.when(!isVisible(one),
					one.getTypeName() + " cannot be used from the package " + this.packageName + "."));
	}

	boolean isVisible(Executable executable) {
		return isVisible(executable.getModifiers(), executable.getDeclaringClass());
	}

	void requireVisible(Executable executable) {
		MustStay.when(!isVisible(executable),
				((executable instanceof Method) ? "The method " + executable.getName() : "The constructor") + " of "
						+ executable.getDeclaringClass().getName() + " cannot be called from the package "
						+ this.packageName + ".");
	}

}
