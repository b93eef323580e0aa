package dev.beanwright.wiring.verify;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.annotation.OrderUtils;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Reasons why a real start may succeed where the definitions say that it fails. Spring
 * knows more about a bean once the object exists, and beans may register others.
 */
final class Doubts {

	private static final String[] REGISTERING = { "registerSingleton", "registerBean", "registerResolvableDependency" };

	// What these register is among the definitions already.
	private static final String[] EARLY = { "BeanFactoryPostProcessor", "RegistryPostProcessor",
			"ApplicationContextInitializer" };

	private final DryFactory factory;

	private final List<Subject> beans;

	private final OwnCode own;

	Doubts(DryFactory factory, List<Subject> beans, OwnCode own) {
		this.factory = factory;
		this.beans = beans;
		this.own = own;
	}

	/** Says how an injection point that has no candidate may still get one. */
	Optional<String> aboutMissing(DependencyDescriptor point) {
		Class<?> type = InjectionPoints.beanType(point);
		return this.beans.stream()
			.filter((bean) -> mayHide(bean, type) || mayQualify(bean, type, point))
			.map((bean) -> "the object of " + bean.name() + " may fit, though its declared type does not")
			.findFirst()
			.or(() -> aboutLateBean(type));
	}

	/** Says who may register a bean while the beans are created. */
	Optional<String> aboutLateBean(@Nullable Class<?> type) {
		// A library is suspected only of the types that it deals in.
		boolean ofLibrary = type != null && !this.own.contains(type) && !type.getName().startsWith("java.");
		return makers().filter((maker) -> this.own.contains(maker) || ofLibrary)
			.filter((maker) -> ClassFile.of(maker).mentions(REGISTERING) && !ClassFile.of(maker).mentions(EARLY))
			.filter((maker) -> this.own.contains(maker) || (type != null && uses(maker, type)))
			.map((maker) -> maker.getSimpleName() + " may register such a bean while it runs")
			.findFirst();
	}

	/** Says who may add settings while the beans are created. */
	Optional<String> aboutLateSetting() {
		return makers().filter(this.own::contains)
			.filter((maker) -> ClassFile.of(maker).mentions("MutablePropertySources")
					&& ClassFile.of(maker).mentions("addFirst", "addLast", "addBefore", "addAfter")
					&& !ClassFile.of(maker).mentions(EARLY))
			.map((maker) -> maker.getSimpleName() + " may add settings while it runs")
			.findFirst();
	}

	private Stream<Class<?>> makers() {
		return this.beans.stream()
			.<Class<?>>flatMap((bean) -> Stream.of(bean.maker(), bean.type()))
			.filter(Objects::nonNull)
			.<Class<?>>map(ClassUtils::getUserClass)
			.distinct();
	}

	/** Says how a tie between candidates may still be broken. */
	Optional<String> aboutTie(Collection<String> names) {
		return this.beans.stream()
			.filter((bean) -> names.contains(bean.name()))
			.filter((bean) -> classesMadeBy(bean).anyMatch((type) -> OrderUtils.getPriority(type) != null))
			.map((bean) -> "the object of " + bean.name() + " may have a @Priority")
			.findFirst();
	}

	/** Tells whether a bean that is not declared to have a type may turn out to. */
	boolean mayBe(String name, Class<?> type) {
		return this.beans.stream().anyMatch((bean) -> bean.name().equals(name) && mayHide(bean, type));
	}

	private boolean mayHide(Subject bean, Class<?> type) {
		if (bean.definition().getDecoratedDefinition() != null || !mayKnow(bean, type)) {
			return false;
		}
		Class<?> declared = Objects.requireNonNullElse(this.factory.getType(bean.name()), Object.class);
		if (type.isAssignableFrom(declared)) {
			return false;
		}
		Method method = bean.definition().getResolvedFactoryMethod();
		boolean open = bean.is(FactoryBean.class) || (!bean.isExact()
				&& (method == null || !ClassFile.of(method.getDeclaringClass()).code(method).returnsOnlyNewObjects()));
		// A method that returns Object could be hiding anything, so its class must name
		// the type.
		boolean related = declared != Object.class || method == null || bean.is(FactoryBean.class)
				|| uses(method.getDeclaringClass(), type);
		return (open && related && declared.isAssignableFrom(type))
				|| classesMadeBy(bean).anyMatch(type::isAssignableFrom);
	}

	// A library makes an object of the application's type only if it is told the type.
	private boolean mayKnow(Subject bean, Class<?> type) {
		RootBeanDefinition definition = bean.definition();
		ConstructorArgumentValues arguments = definition.getConstructorArgumentValues();
		return !this.own.contains(type) || this.own.contains(bean.maker()) || bean.isXml()
				|| Stream
					.concat(definition.getPropertyValues().stream().map(PropertyValue::getValue),
							ReferenceCheck.valuesOf(arguments))
					.anyMatch((value) -> (value instanceof Class<?> given) ? type.isAssignableFrom(given)
							: value instanceof String name && name.equals(type.getName()));
	}

	// The object's own class may bring the qualifier or the type arguments.
	private boolean mayQualify(Subject bean, Class<?> type, DependencyDescriptor point) {
		return bean.is(type) && classesMadeBy(bean).anyMatch((actual) -> {
			RootBeanDefinition definition = new RootBeanDefinition(actual);
			definition.setAutowireCandidate(bean.definition().isAutowireCandidate());
			return SpringFeatures.isDefaultCandidate(bean.definition()) && !actual.equals(bean.type())
					&& !actual.isInterface()
					&& this.factory.getAutowireCandidateResolver()
						.isAutowireCandidate(new BeanDefinitionHolder(definition, bean.name() + "#object"),
								InjectionPoints.unwrap(point));
		});
	}

	/** Returns the classes in a factory method's code that it could return. */
	private Stream<Class<?>> classesMadeBy(Subject bean) {
		Method method = bean.definition().getResolvedFactoryMethod();
		if (method == null) {
			return Stream.empty();
		}
		Set<ClassFile.Call> calls = new HashSet<>();
		follow(ClassFile.of(method.getDeclaringClass()).code(method), calls);
		return calls.stream()
			.map(ClassFile.Call::result)
			.distinct()
			.flatMap(this::load)
			.filter(method.getReturnType()::isAssignableFrom);
	}

	private void follow(ClassFile.Code code, Set<ClassFile.Call> seen) {
		for (ClassFile.Call call : code.calls()) {
			if (seen.add(call) && !call.signature().startsWith("<init>")) {
				load(call.owner()).filter(this.own::contains)
					.forEach((owner) -> follow(ClassFile.of(owner).code(call.signature()), seen));
			}
		}
	}

	private boolean uses(Class<?> maker, Class<?> type) {
		return ClassFile.of(maker).classNames().flatMap(this::load).anyMatch(type::isAssignableFrom);
	}

	private Stream<Class<?>> load(String name) {
		return Stream.ofNullable(Definitions.load(name, this.factory.getBeanClassLoader()));
	}

}
