package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

import com.palantir.javapoet.AnnotationSpec;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.Lifecycle;

/**
 * Turns a {@code ref} into a parameter. {@code @Qualifier} asks for a candidate of the
 * right type, which is the same only in the plain case; {@code @Value("#{@name}")} looks
 * up and converts exactly as XML does.
 */
final class References {

	private static final Pattern PLAIN = Pattern.compile("(?!(?i)(div|eq|g[et]|l[et]|mod|ne|not)$)[A-Za-z]\\w*");

	private final Knowledge known;

	private final Body body;

	private final Set<String> uses;

	References(Knowledge known, Body body, Set<String> uses) {
		this.known = known;
		this.body = body;
		this.uses = uses;
	}

	static String expression(String reference) {
		String name = BeanFactoryUtils.transformedBeanName(reference);
		MustStay.when(name.contains("'"), "An expression cannot name a bean that has a quote in its name.");
		return "#{" + (name.equals(reference) ? "@" : "&") + (PLAIN.matcher(name).matches() ? name : "'" + name + "'")
				+ "}";
	}

	/** Whether injection by type finds such a bean, and has nothing to convert. */
	static boolean canQualify(JavaType target, JavaType bean) {
		JavaType element = Injections.element(target);
		// Spring would first look for the bean as an element of the collection.
		boolean ownElement = !element.equals(target) && !element.isUnknown()
				&& element.raw().isAssignableFrom(bean.raw());
		return target.accepts(bean) && !ownElement && !Containers.needsConversion(target, bean)
				&& !Injections.isOptional(target.raw()) && !Injections.isBuiltIn(target.raw());
	}

	Expression to(String name, JavaType wanted) {
		MustStay.when(Texts.isDynamic(name), "The bean that " + name + " names is not known until the start.");
		List<Defined> beans = this.known.catalogue().named(name);
		MustStay.when(
				!BeanFactoryUtils.isFactoryDereference(name)
						&& beans.stream().map(Defined::definition).anyMatch(this.known.types()::mayBeNull),
				"'" + name + "' may be null, which XML passes on and a parameter refuses.");
		JavaType target = this.known.types()
			.ofName(name)
			.filter((bean) -> wanted.raw() == Object.class && bean.exact() && this.known.isVisible(bean.raw())
					&& !this.known.mayBeProxied(bean.raw()))
			.map((bean) -> bean.type().published())
			.orElse(wanted);
		boolean plain = !beans.isEmpty() && !BeanFactoryUtils.isFactoryDereference(name)
				&& !this.known.surroundings().isQualifier(name)
				&& beans.stream().allMatch((bean) -> isPlain(bean, target));
		if (!plain) {
			// An expression records no dependency, so start() would be unordered.
			MustStay.when(
					beans.stream()
						.anyMatch((bean) -> this.known.surroundings().typesOf(bean).contains(Lifecycle.class)),
					"@Qualifier cannot name '" + name + "', and by an expression it might be started too late.");
			return this.body.valueAs(this.body.parameter(name), target, expression(name));
		}
		this.uses.add(this.known.catalogue().canonicalName(name));
		return this.body.existing(name, target)
			.filter((parameter) -> beans.stream().allMatch(this::isShared))
			.orElseGet(() -> this.body.input(this.body.parameter(name), target, name, List.of()));
	}

	private boolean isPlain(Defined bean, JavaType target) {
		return bean.definition().isAutowireCandidate() && !bean.definition().isAbstract()
				&& this.known.types()
					.product(bean.definition())
					.filter((made) -> canQualify(target, made.type()))
					.isPresent();
	}

	// Two references to a prototype are two objects, and so two parameters.
	private boolean isShared(Defined bean) {
		return this.known.catalogue().effective(bean.definition()).isSingleton()
				&& !FactoryBean.class.isAssignableFrom(this.known.surroundings().classOf(bean));
	}

	Expression byType(String variable, JavaType type, @Nullable String qualifier, List<AnnotationSpec> annotations) {
		List<Defined> candidates = this.known.candidates(type);
		if (qualifier != null) {
			this.uses.add(this.known.catalogue().canonicalName(qualifier));
		}
		else if (annotations.isEmpty() && Injections.element(type).equals(type)) {
			candidates.stream()
				.filter((bean) -> candidates.size() == 1 || bean.definition().isPrimary())
				.forEach((bean) -> this.uses.add(bean.name()));
		}
		return this.body.input(variable, type, qualifier, annotations);
	}

}
