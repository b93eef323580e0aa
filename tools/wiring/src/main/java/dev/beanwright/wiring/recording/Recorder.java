package dev.beanwright.wiring.recording;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeansException;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.TypeConverter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.CglibSubclassingInstantiationStrategy;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;

/**
 * A bean factory that keeps a {@link Journal}. Every override hands the work to its
 * superclass and writes down the outcome.
 */
public class Recorder extends DefaultListableBeanFactory {

	private final transient Journal journal = new Journal();

	private final transient ThreadLocal<String> populating = new ThreadLocal<>();

	private final transient ThreadLocal<Boolean> looking = new ThreadLocal<>();

	private final transient Map<Class<?>, Class<?>> containerObjects = new ConcurrentHashMap<>();

	private final transient Stages stages = new Stages();

	protected Recorder() {
		setInstantiationStrategy(new RecordingInstantiationStrategy());
	}

	@Override
	public void registerBeanDefinition(String beanName, BeanDefinition beanDefinition) {
		super.registerBeanDefinition(beanName, beanDefinition);
		// An undecoded stack trace is the cheapest record of who made the call.
		boolean traced = isWitness() && Definitions.beanMethod(beanDefinition) == null;
		this.journal.registered(beanName, beanDefinition, traced ? new Throwable() : null, !isConfigurationFrozen());
	}

	@Override
	public void registerSingleton(String beanName, Object singletonObject) {
		super.registerSingleton(beanName, singletonObject);
		if (isWitness() && containsBeanDefinition(beanName)) {
			this.journal.stoodIn(beanName, new Throwable());
		}
	}

	@Override
	public void removeBeanDefinition(String beanName) {
		super.removeBeanDefinition(beanName);
		// During start-up, a removal is often the first half of a replacement.
		if (isConfigurationFrozen()) {
			this.journal.forget(beanName);
		}
	}

	@Override
	public void registerContainedBean(String containedBeanName, String containingBeanName) {
		super.registerContainedBean(containedBeanName, containingBeanName);
		this.journal.contained(containedBeanName, containingBeanName);
	}

	@Override
	public @Nullable Object resolveDependency(DependencyDescriptor descriptor, @Nullable String beanName,
			@Nullable Set<String> autowiredBeanNames, @Nullable TypeConverter typeConverter) {
		BeanLog log = this.journal.find(beanName);
		Observation observation = (log != null) ? log.open(descriptor) : null;
		if (observation == null) {
			return super.resolveDependency(descriptor, beanName, autowiredBeanNames, typeConverter);
		}
		try {
			Object value = super.resolveDependency(descriptor, beanName, autowiredBeanNames, typeConverter);
			observation.returned();
			return value;
		}
		catch (RuntimeException ex) {
			observation.failed(ex);
			throw ex;
		}
	}

	@Override
	public @Nullable Object doResolveDependency(DependencyDescriptor descriptor, @Nullable String beanName,
			@Nullable Set<String> autowiredBeanNames, @Nullable TypeConverter typeConverter) {
		Observation observation = this.journal.find(beanName, descriptor);
		if (observation == null || !observation.isListening()) {
			return super.doResolveDependency(descriptor, beanName, autowiredBeanNames, typeConverter);
		}
		// The caller's set may be missing, or shared by several parameters.
		Set<String> names = new LinkedHashSet<>();
		try {
			Object value = super.doResolveDependency(descriptor, beanName, names, typeConverter);
			observation.resolved(names, value);
			return value;
		}
		finally {
			if (autowiredBeanNames != null) {
				autowiredBeanNames.addAll(names);
			}
		}
	}

	@Override
	protected Map<String, Object> findAutowireCandidates(@Nullable String beanName, Class<?> requiredType,
			DependencyDescriptor descriptor) {
		Map<String, Object> candidates = super.findAutowireCandidates(beanName, requiredType, descriptor);
		Observation observation = this.journal.find(beanName, descriptor);
		if (observation != null) {
			observation.considered(requiredType, candidates);
		}
		return candidates;
	}

	@Override
	public Object resolveBeanByName(String name, DependencyDescriptor descriptor) {
		Object value = super.resolveBeanByName(name, descriptor);
		BeanLog log = this.journal.find(this.populating.get());
		// A lazy @Resource is resolved on first use, perhaps while another bean is built.
		if (log != null && !InjectionPoints.isLazy(descriptor)) {
			log.named(descriptor, name);
		}
		return value;
	}

	@Override
	protected void autowireByName(String beanName, AbstractBeanDefinition definition, BeanWrapper bean,
			MutablePropertyValues values) {
		int explicit = values.size();
		super.autowireByName(beanName, definition, bean, values);
		BeanLog log = this.journal.find(beanName);
		if (log != null) {
			for (PropertyValue added : values.getPropertyValueList().subList(explicit, values.size())) {
				log.named(InjectionPoints.ofSetter(bean.getPropertyDescriptor(added.getName())), added.getName());
			}
		}
	}

	@Override
	protected void populateBean(String beanName, RootBeanDefinition definition, @Nullable BeanWrapper bean) {
		// resolveBeanByName is not told which bean is asking.
		String outer = this.populating.get();
		this.populating.set(beanName);
		try {
			super.populateBean(beanName, definition, bean);
		}
		finally {
			if (outer != null) {
				this.populating.set(outer);
			}
			else {
				this.populating.remove();
			}
		}
		BeanLog log = this.journal.find(beanName);
		if (log != null) {
			log.populated();
		}
	}

	@Override
	protected ResolvableType getTypeForFactoryBean(String beanName, RootBeanDefinition definition, boolean allowInit) {
		// Qualifier and generics checks would build a FactoryBean just to ask its type.
		return super.getTypeForFactoryBean(beanName, definition, allowInit && this.looking.get() == null);
	}

	@Override
	protected void beforeSingletonCreation(String beanName) {
		super.beforeSingletonCreation(beanName);
		this.stages.creating(beanName);
	}

	@Override
	protected void afterSingletonCreation(String beanName) {
		this.stages.created(beanName);
		super.afterSingletonCreation(beanName);
	}

	@Override
	protected Object initializeBean(String beanName, Object bean, @Nullable RootBeanDefinition definition) {
		Object exposed = super.initializeBean(beanName, bean, definition);
		BeanLog log = (definition != null) ? this.journal.find(beanName) : null;
		if (log != null && log.initialization() == null) {
			List<String> inCreation = this.stages.inCreation();
			log.initialized(
					new Initialization(bean.getClass(), ProxyShape.of(exposed), List.copyOf(getBeanPostProcessors()),
							inCreation, (inCreation.size() < 2 && !isConfigurationFrozen()) ? new Throwable() : null));
		}
		return exposed;
	}

	@Override
	protected <T> T doGetBean(String name, @Nullable Class<T> requiredType, @Nullable Object @Nullable [] args,
			boolean typeCheckOnly) {
		try {
			return super.doGetBean(name, requiredType, args, typeCheckOnly);
		}
		catch (BeansException ex) {
			this.stages.failed(ex);
			throw ex;
		}
	}

	@Override
	public void clearMetadataCache() {
		super.clearMetadataCache();
		// A context calls this once its factory post-processors have run.
		this.stages.definitionsComplete();
	}

	@Override
	public void preInstantiateSingletons() {
		super.preInstantiateSingletons();
		this.stages.singletonsComplete();
	}

	@Override
	public void destroySingletons() {
		try {
			this.stages.discarding();
		}
		finally {
			super.destroySingletons();
		}
	}

	@Override
	public String[] getBeanNamesForType(@Nullable Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
		return this.stages.isConcealed(type) ? new String[0]
				: super.getBeanNamesForType(type, includeNonSingletons, allowEagerInit);
	}

	@Override
	public void registerResolvableDependency(Class<?> dependencyType, @Nullable Object autowiredValue) {
		super.registerResolvableDependency(dependencyType, autowiredValue);
		if (autowiredValue != null) {
			// An ObjectFactory stands for an object of the registered type.
			this.containerObjects.put(dependencyType,
					(autowiredValue instanceof ObjectFactory<?>) ? dependencyType : autowiredValue.getClass());
		}
	}

	/** Tells whether the container has an object of this type that is not a bean. */
	public boolean suppliesItself(Class<?> type) {
		return this.containerObjects.entrySet()
			.stream()
			.anyMatch((entry) -> entry.getKey().isAssignableFrom(type) && type.isAssignableFrom(entry.getValue()));
	}

	public Journal journal() {
		return this.journal;
	}

	public Stages stages() {
		return this.stages;
	}

	/** Tells whether this factory saw the start, or is only a {@link Replica}. */
	public boolean isWitness() {
		return true;
	}

	/** Returns what callers get for a singleton, if that exists already. */
	public @Nullable Object existing(String name) {
		Object singleton = containsSingleton(name) ? getSingleton(name) : null;
		return (singleton instanceof FactoryBean<?>) ? getCachedObjectForFactoryBean(name) : singleton;
	}

	/** Tells whether a singleton is a FactoryBean that has yet to make its one object. */
	public boolean lacksProduct(String name) {
		return containsSingleton(name) && getSingleton(name) instanceof FactoryBean<?> maker && maker.isSingleton()
				&& getCachedObjectForFactoryBean(name) == null;
	}

	public <T> T withoutCreatingBeans(Supplier<T> reader) {
		this.looking.set(true);
		try {
			return reader.get();
		}
		finally {
			this.looking.remove();
		}
	}

	public RootBeanDefinition mergeInner(String name, BeanDefinition inner, BeanDefinition outer) {
		return getMergedBeanDefinition(name, inner, outer);
	}

	/**
	 * Notes which constructor or factory method ran. The container also resolves the
	 * arguments of those that it tries and gives up.
	 */
	private static final class RecordingInstantiationStrategy extends CglibSubclassingInstantiationStrategy {

		@Override
		public Object instantiate(RootBeanDefinition definition, @Nullable String beanName, BeanFactory owner,
				Constructor<?> constructor, Object... args) {
			note(owner, beanName, constructor);
			return super.instantiate(definition, beanName, owner, constructor, args);
		}

		@Override
		public Object instantiate(RootBeanDefinition definition, @Nullable String beanName, BeanFactory owner,
				@Nullable Object factoryBean, Method factoryMethod, @Nullable Object... args) {
			note(owner, beanName, factoryMethod);
			return super.instantiate(definition, beanName, owner, factoryBean, factoryMethod, args);
		}

		private static void note(BeanFactory owner, @Nullable String beanName, Executable creator) {
			BeanLog log = (owner instanceof Recorder factory) ? factory.journal.find(beanName) : null;
			if (log != null) {
				log.createdBy(creator);
			}
		}

	}

}
