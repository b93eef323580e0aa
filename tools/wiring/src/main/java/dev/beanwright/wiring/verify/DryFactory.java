package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.CannotLoadBeanClassException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;

import dev.beanwright.wiring.recording.Recorder;

/**
 * A bean factory that resolves like any other, and creates next to nothing. Until the
 * definitions are complete, it makes what the factory post-processors ask for. From then
 * on, it answers a request for a bean with {@link Wanted}.
 */
final class DryFactory extends Recorder {

	private static final Object NOT_CREATED = new Object();

	private final transient List<Clash> clashes = new ArrayList<>();

	private final transient List<PlaceholderConfigurerSupport> relaxed = new ArrayList<>();

	private transient Runnable whenDefined = () -> {
	};

	// A pool connects on first use, and a post-processor that asks for one will use it.
	private transient Predicate<String> creatable = (name) -> !isTypeMatch(name, DataSource.class);

	private boolean defined;

	private boolean gathering;

	void whenDefined(Runnable action) {
		this.whenDefined = action;
	}

	@Override
	public void clearMetadataCache() {
		super.clearMetadataCache();
		// Post-processors may call this too, but the context does so after the last one.
		if (StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
			.getCallerClass()
			.getSimpleName()
			.equals("PostProcessorRegistrationDelegate")) {
			this.defined = true;
			this.creatable = (name) -> false;
			this.relaxed.forEach((configurer) -> configurer.setIgnoreUnresolvablePlaceholders(false));
			this.whenDefined.run();
		}
	}

	// The refresh's next step. Should the one above be missed, no real start may follow.
	@Override
	public void addBeanPostProcessors(Collection<? extends BeanPostProcessor> processors) {
		throw new EarlyFailure.OwnContext();
	}

	@Override
	public void registerBeanDefinition(String name, BeanDefinition definition) {
		try {
			super.registerBeanDefinition(name, definition);
		}
		catch (BeanDefinitionOverrideException ex) {
			// Going on without it lets the other faults be found.
			this.clashes.add(new Clash(name, ex.getExistingDefinition(), definition));
		}
	}

	@Override
	protected @Nullable Class<?> resolveBeanClass(RootBeanDefinition definition, String beanName, Class<?>... types) {
		try {
			return super.resolveBeanClass(definition, beanName, types);
		}
		catch (CannotLoadBeanClassException ex) {
			// It is reported later, beside the other faults.
			if (this.defined) {
				throw ex;
			}
			return null;
		}
	}

	List<Clash> clashes() {
		return this.clashes;
	}

	@Override
	protected <T> T doGetBean(String name, @Nullable Class<T> requiredType, @Nullable Object @Nullable [] args,
			boolean typeCheckOnly) {
		String beanName = transformedBeanName(name);
		if (!containsBeanDefinition(beanName) || containsSingleton(beanName) || this.creatable.test(beanName)) {
			return super.doGetBean(name, requiredType, args, typeCheckOnly);
		}
		if (!this.gathering) {
			throw new Wanted(List.of(beanName));
		}
		@SuppressWarnings("unchecked") // The caller only puts it into a map of objects.
		T marker = (T) NOT_CREATED;
		return marker;
	}

	// For a collection, Spring fetches each element while it is still looking for more.
	@Override
	protected Map<String, Object> findAutowireCandidates(@Nullable String beanName, Class<?> requiredType,
			DependencyDescriptor descriptor) {
		Map<String, Object> candidates;
		this.gathering = this.defined;
		try {
			candidates = super.findAutowireCandidates(beanName, requiredType, descriptor);
		}
		finally {
			this.gathering = false;
		}
		if (candidates.containsValue(NOT_CREATED)) {
			throw new Wanted(candidates.keySet().stream().map(this::transformedBeanName).toList());
		}
		return candidates;
	}

	@Override
	protected ResolvableType getTypeForFactoryBean(String beanName, RootBeanDefinition definition, boolean allowInit) {
		return super.getTypeForFactoryBean(beanName, definition, false);
	}

	@Override
	protected Object initializeBean(String beanName, Object bean, @Nullable RootBeanDefinition definition) {
		Object initialized = super.initializeBean(beanName, bean, definition);
		// A strict one would end the start at the first definition that it cannot fill.
		if (bean instanceof PlaceholderConfigurerSupport configurer && Boolean.FALSE
			.equals(new DirectFieldAccessor(configurer).getPropertyValue("ignoreUnresolvablePlaceholders"))) {
			configurer.setIgnoreUnresolvablePlaceholders(true);
			this.relaxed.add(configurer);
		}
		return initialized;
	}

	@Override
	protected void invokeInitMethods(String beanName, Object bean, @Nullable RootBeanDefinition definition)
			throws Throwable {
		if (!this.defined || definition == null || definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) {
			super.invokeInitMethods(beanName, bean, definition);
		}
	}

	/** Runs an action that may create the beans whose names pass a test. */
	<T> T creating(Predicate<String> names, Supplier<T> action) {
		this.creatable = names;
		try {
			return action.get();
		}
		finally {
			this.creatable = (name) -> false;
		}
	}

	/** Returns one of Spring's own post-processors, if the context has it. */
	<T> Optional<T> postProcessor(String name, Class<T> type) {
		return containsBeanDefinition(name) ? Optional.of(creating(name::equals, () -> getBean(name, type)))
				: Optional.empty();
	}

	/** Makes an instance that the container does not keep, and does not initialize. */
	Object createUnmanaged(String name) {
		return createBean(name, getMergedLocalBeanDefinition(name), null);
	}

	RootBeanDefinition merged(String name) {
		return getMergedLocalBeanDefinition(name);
	}

	/** Returns the class that is instantiated: for a FactoryBean, not its product's. */
	@Nullable Class<?> classOf(String name, RootBeanDefinition definition) {
		// A registrar may have set the target type to that of a FactoryBean's product.
		Class<?> stated = (definition.getFactoryMethodName() == null) ? resolveBeanClass(definition, name) : null;
		return (stated != null) ? stated : predictBeanType(name, definition);
	}

	/**
	 * A definition that was refused because its name was taken.
	 *
	 * @param name the name
	 * @param first the definition that has it
	 * @param second the refused one
	 */
	record Clash(String name, BeanDefinition first, BeanDefinition second) {
	}

}
