package dev.beanwright.convert.translate;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.ApplicationListener;
import org.springframework.core.annotation.MergedAnnotations;

import dev.beanwright.convert.spring.Callbacks;
import dev.beanwright.convert.spring.Classes;

/**
 * Keeps a bean's callbacks the same: {@code @Bean} calls some that XML does not, and an
 * object made with {@code new} gets none.
 */
final class Lifecycles {

	private static final Pattern FRAMEWORK = Pattern
		.compile("(org\\.springframework\\.(?!lang)|jakarta|javax|org\\.aspectj).*");

	/** Spring looks for these among the named beans, and passes over inner ones. */
	private static final Pattern FOUND_BY_TYPE = Pattern
		.compile(".*\\.(Lifecycle|SmartInitializingSingleton|Bean(Factory)?PostProcessor|Advisor|ViewResolver"
				+ "|HandlerMapping|HandlerAdapter|HandlerExceptionResolver|MappedInterceptor|\\w+Configurer)");

	private Lifecycles() {
	}

	static boolean hasCallbacks(Class<?> type, AbstractBeanDefinition definition) {
		return closes(type, definition) || !Callbacks.atStart(type, definition).isEmpty()
				|| FactoryBean.class.isAssignableFrom(type) || hasMethodWith(type, "PostConstruct", "EventListener");
	}

	static boolean closes(Class<?> type, AbstractBeanDefinition definition) {
		return !Callbacks.atClose(type, definition).isEmpty() || hasMethodWith(type, "PreDestroy");
	}

	private static boolean hasMethodWith(Class<?> type, String... annotations) {
		return Classes.members(type).stream().anyMatch((member) -> Classes.isAnnotated(member, Set.of(annotations)));
	}

	/** Whether Spring does nothing to such an object once its setters are called. */
	static boolean isInert(Class<?> type, AbstractBeanDefinition definition) {
		return !hasCallbacks(type, definition) && !Aware.class.isAssignableFrom(type)
				&& !ApplicationListener.class.isAssignableFrom(type) && !isAnnotated(type);
	}

	static boolean isAnnotated(Class<?> type) {
		return Stream.<AnnotatedElement>concat(Classes.hierarchy(type).stream(), Classes.members(type).stream())
			.flatMap((element) -> MergedAnnotations.from(element).stream())
			.anyMatch((annotation) -> FRAMEWORK.matcher(annotation.getType().getName()).matches());
	}

	/** Whether giving an inner bean of this class a name would put it to work. */
	static boolean isFoundByType(Class<?> type) {
		return Classes.hierarchy(type)
			.stream()
			.anyMatch((one) -> Classes.isSprings(one) && FOUND_BY_TYPE.matcher(one.getName()).matches())
				|| Classes.isAnnotated(type, Set.of("Controller", "ControllerAdvice", "Aspect", "ManagedResource"))
				|| hasMethodWith(type, "EventListener");
	}

	/** The {@code initMethod} for {@code @Bean}, if it needs one. */
	static Optional<String> initMethod(AbstractBeanDefinition definition, Instance instance) {
		return Optional.ofNullable(definition.getInitMethodName())
			.filter((name) -> isCalled(name, definition.isEnforceInitMethod(), instance));
	}

	/** The {@code destroyMethod} for {@code @Bean}, unless its default does the same. */
	static Optional<String> destroyMethod(AbstractBeanDefinition definition, Instance instance, Subtypes subtypes) {
		String named = definition.getDestroyMethodName();
		if (AbstractBeanDefinition.INFER_METHOD.equals(named)) {
			return Optional.empty();
		}
		if (named != null && isCalled(named, definition.isEnforceDestroyMethod(), instance)) {
			return Optional.of(named);
		}
		List<Class<?>> closable = instance.classes().filter((type) -> Callbacks.inferred(type).isPresent()).toList();
		if (named != null) {
			return Optional.of("").filter((none) -> !closable.isEmpty() || !instance.isKnown());
		}
		// With no destroy-method, XML closes an AutoCloseable and nothing else.
		boolean unasked = closable.stream().anyMatch(Lifecycles::isClosedUnasked);
		boolean asked = closable.stream().anyMatch(AutoCloseable.class::isAssignableFrom);
		MustStay.when((unasked && asked)
				|| (!instance.isKnown() && closable.isEmpty() && mayBeClosedUnasked(instance.type().raw(), subtypes)),
				"The class that its factory method returns is not known, and @Bean would call a close() "
						+ "or shutdown() of it that XML does not.");
		return Optional.of("").filter((none) -> unasked);
	}

	private static boolean isClosedUnasked(Class<?> type) {
		return Callbacks.inferred(type).isPresent() && !AutoCloseable.class.isAssignableFrom(type);
	}

	// With no implementation in sight, the object is generated, and could be anything.
	private static boolean mayBeClosedUnasked(Class<?> declared, Subtypes subtypes) {
		List<Class<?>> possible = (declared != Object.class) ? subtypes.of(declared) : List.of();
		return possible.stream().allMatch(Class::isInterface)
				|| possible.stream().anyMatch(Lifecycles::isClosedUnasked);
	}

	// A file's default method is optional, and that of @Bean is not.
	private static boolean isCalled(String name, boolean enforced, Instance instance) {
		if (name.isEmpty() || enforced || Callbacks.has(instance.type().raw(), name)) {
			return !name.isEmpty();
		}
		MustStay.when(!instance.isKnown() || instance.classes().anyMatch((type) -> Callbacks.has(type, name)),
				"Whether it has the file's default method " + name + "() depends on what its factory returns.");
		return false;
	}

}
