package dev.beanwright.wiring.injection;

import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.GenericTypeAwareAutowireCandidateResolver;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.OrderComparator;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.OrderUtils;

import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Observation.Search;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * The filters that come before any tie-break: type, generics, candidate flags and
 * qualifier. The container's own resolver applies them.
 */
final class Candidates {

	static final String RETURNED_NULL = "its factory method returned null";

	private static final Pattern CONTAINER_OBJECT = Pattern.compile("[\\w.$/]+\\.[\\w$/]+@[0-9a-f]{1,8}");

	private final RootBeanDefinition defaults = new RootBeanDefinition();

	private final GenericTypeAwareAutowireCandidateResolver generics = new GenericTypeAwareAutowireCandidateResolver();

	private final Recorder factory;

	private final BeanTypes types;

	Candidates(Recorder factory, BeanTypes types) {
		this.factory = factory;
		this.types = types;
		this.generics.setBeanFactory(factory);
	}

	/** The container names its own objects, which are not beans, by identity. */
	static String displayName(String name, DependencyDescriptor point) {
		return CONTAINER_OBJECT.matcher(name).matches() ? containerObject(point) : name;
	}

	private static String containerObject(DependencyDescriptor point) {
		return "(" + InjectionPoints.unwrap(point).getDependencyType().getSimpleName() + ")";
	}

	Pool find(String consumer, DependencyDescriptor point, Class<?> type, @Nullable Search search) {
		Class<?> narrowed = point.getResolvableType().toClass();
		List<String> ofType = this.types.assignableTo(type.isAssignableFrom(narrowed) ? narrowed : type);
		List<String> eligible;
		if (search != null) {
			eligible = (search.type() == type) ? search.found() : List.of();
		}
		else {
			eligible = eligibleNow(consumer, point, ofType);
			if (this.factory.suppliesItself(type)) {
				eligible = Stream.concat(Stream.of(containerObject(point)), eligible.stream()).toList();
			}
		}
		Set<String> contenders = new LinkedHashSet<>(eligible);
		contenders.addAll(ofType);
		return new Pool(eligible, contenders, (name) -> excludedBecause(name, consumer, point));
	}

	// Like the container: exact generics, then loose ones, then the consumer itself.
	private List<String> eligibleNow(String consumer, DependencyDescriptor point, List<String> ofType) {
		List<String> others = ofType.stream().filter((name) -> !isSelf(name, consumer)).toList();
		List<String> eligible = accepted(others, point);
		if (eligible.isEmpty()) {
			eligible = accepted(others, point.forFallbackMatch());
		}
		return eligible.isEmpty() ? accepted(ofType, point.forFallbackMatch()) : eligible;
	}

	List<String> accepted(List<String> names, DependencyDescriptor point) {
		return names.stream().filter((name) -> this.factory.isAutowireCandidate(name, point)).toList();
	}

	private String excludedBecause(String name, String consumer, DependencyDescriptor point) {
		if (!definition(name).isAutowireCandidate()) {
			return "it is not an autowire candidate";
		}
		if (!matchesGenerics(name, point.forFallbackMatch())) {
			return "its generic type arguments do not match";
		}
		if (!this.factory.isAutowireCandidate(name, point.forFallbackMatch())) {
			if (this.factory.getAutowireCandidateResolver().hasQualifier(point)) {
				return "it does not match the qualifier";
			}
			return SpringFeatures.isDefaultCandidate(definition(name)) ? "the autowire candidate resolver refused it"
					: "it is not a default candidate, so it needs a qualifier";
		}
		if (isSelf(name, consumer)) {
			return "it is the consumer itself, or is made by it";
		}
		if (isNull(name)) {
			return RETURNED_NULL;
		}
		return matchesGenerics(name, point) ? "it was not yet known to have this type"
				: "its generic type arguments are not declared";
	}

	boolean needsQualifier(String name, DependencyDescriptor point) {
		return !SpringFeatures.isDefaultCandidate(definition(name)) && matchesGenerics(name, point);
	}

	private boolean matchesGenerics(String name, DependencyDescriptor point) {
		RootBeanDefinition copy = definition(name).cloneBeanDefinition();
		return this.generics.isAutowireCandidate(new BeanDefinitionHolder(copy, name), point);
	}

	private boolean isSelf(String name, String consumer) {
		return name.equals(consumer) || consumer.equals(definition(name).getFactoryBeanName());
	}

	private boolean isNull(String name) {
		Object instance = singleton(name);
		return instance != null
				&& instance.getClass().getName().equals("org.springframework.beans.factory.support.NullBean");
	}

	private @Nullable Object singleton(String name) {
		return this.factory.containsSingleton(name) ? this.factory.getSingleton(name) : null;
	}

	Optional<Integer> priority(String name) {
		Object instance = singleton(name);
		// The instance sees through a JDK proxy, which its class does not.
		Object subject = (instance != null && !(instance instanceof FactoryBean<?>)) ? instance : this.types.of(name);
		return (subject != null && this.factory.getDependencyComparator() instanceof OrderComparator comparator)
				? Optional.ofNullable(comparator.getPriority(subject)) : Optional.empty();
	}

	int declaredOrder(String name) {
		Method method = definition(name).getResolvedFactoryMethod();
		Integer order = (method != null) ? OrderUtils.getOrder(method) : null;
		if (order != null) {
			return order;
		}
		if (singleton(name) instanceof Ordered ordered) {
			return ordered.getOrder();
		}
		Class<?> type = this.types.of(name);
		return (type != null) ? OrderUtils.getOrder(type, Ordered.LOWEST_PRECEDENCE) : Ordered.LOWEST_PRECEDENCE;
	}

	/** Returns a bean's definition; an object registered without one has the defaults. */
	RootBeanDefinition definition(String name) {
		String beanName = BeanFactoryUtils.transformedBeanName(name);
		BeanFactory level = this.factory;
		while (level instanceof ConfigurableListableBeanFactory listable) {
			if (listable.containsBeanDefinition(beanName)) {
				return (RootBeanDefinition) listable.getMergedBeanDefinition(beanName);
			}
			level = listable.getParentBeanFactory();
		}
		return this.defaults;
	}

	/**
	 * The beans of a type, sorted into those that pass the filters and the rest.
	 *
	 * @param eligible the beans that pass
	 * @param contenders all of them, the eligible ones first
	 * @param excludedBecause the filter that stopped a bean
	 */
	record Pool(List<String> eligible, Set<String> contenders, UnaryOperator<String> excludedBecause) {
	}

}
