package dev.beanwright.wiring.report;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.injection.AutowiredInjections;
import dev.beanwright.wiring.injection.ExplicitInjections;
import dev.beanwright.wiring.instance.LifecycleMethods;
import dev.beanwright.wiring.origin.Ownership;
import dev.beanwright.wiring.origin.Provenance;
import dev.beanwright.wiring.origin.Provenances;
import dev.beanwright.wiring.recording.BeanLog;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;

/**
 * Puts one report together. It is used once, by one thread.
 */
public final class WiringReader {

	private static final List<String> ROLES = List.of("application", "support", "infrastructure");

	private final Recorder factory;

	private final BeanTypes types;

	private final AutowiredInjections autowired;

	private final Provenances tracer;

	private final List<DefinedBean> beans = new ArrayList<>();

	private final Map<String, List<Injection>> injections = new HashMap<>();

	private final Map<String, Provenance> provenances = new HashMap<>();

	private final Set<String> proxiedClasses = new HashSet<>();

	public WiringReader(Recorder factory, ApplicationContext context) {
		this.factory = factory;
		this.types = new BeanTypes(factory);
		this.autowired = new AutowiredInjections(factory, this.types);
		this.tracer = new Provenances(factory, context);
	}

	public Report read() {
		this.factory.getBeanNamesIterator().forEachRemaining((name) -> add(topLevel(name)));
		Usage usage = new Usage(this.injections, this.provenances);
		Ownership ownership = new Ownership(this.beans.stream()
			.filter(this::isApplicationClass)
			.map(this::typeOf)
			.map(ClassUtils::getPackageName)
			.toList());
		Map<String, Class<?>> classes = new HashMap<>();
		List<BeanWiring> described = new ArrayList<>();
		for (DefinedBean bean : this.beans) {
			described.add(describe(bean, usage, ownership));
			Optional.ofNullable(productOf(bean)).ifPresent((type) -> classes.put(bean.name(), type));
		}
		described.sort(Comparator.comparing((BeanWiring bean) -> !bean.own())
			.thenComparing(BeanWiring::group)
			.thenComparingInt(BeanWiring::tier)
			.thenComparing(BeanWiring::name));
		return new Report(described, classes);
	}

	private boolean isApplicationClass(DefinedBean bean) {
		return isConfiguration(bean) && Objects.requireNonNull(this.provenances.get(bean.name())).chain().size() == 1;
	}

	private static boolean isConfiguration(DefinedBean bean) {
		return bean.type() != null && AnnotatedElementUtils.hasAnnotation(bean.type(), Configuration.class);
	}

	private DefinedBean topLevel(String name) {
		// A FactoryBean, not its product, is what the container injects and initialises.
		Class<?> factoryType = this.types.of(BeanFactory.FACTORY_BEAN_PREFIX + name);
		Class<?> type = (factoryType != null) ? factoryType : this.types.of(name);
		if (!this.factory.containsBeanDefinition(name)) {
			BeanLog log = new BeanLog();
			log.populated();
			RootBeanDefinition none = new RootBeanDefinition();
			return new DefinedBean(name, name, none, none, type, log, null, null);
		}
		return new DefinedBean(name, name, this.factory.getBeanDefinition(name),
				(RootBeanDefinition) this.factory.getMergedBeanDefinition(name), type,
				Objects.requireNonNull(this.factory.journal().find(name)), null, null);
	}

	private void add(DefinedBean bean) {
		ExplicitInjections explicit = new ExplicitInjections(this.factory, this.types, bean);
		this.beans.add(bean);
		this.injections.put(bean.name(),
				Stream.concat(this.autowired.of(bean).stream(), explicit.injections().stream()).toList());
		this.provenances.put(bean.name(), this.tracer.of(bean));
		String className = bean.declared().getBeanClassName();
		if (className != null && className.contains(ClassUtils.CGLIB_CLASS_SEPARATOR)) {
			this.proxiedClasses.add(Definitions.className(bean.declared()));
		}
		explicit.innerBeans().forEach(this::add);
	}

	private BeanWiring describe(DefinedBean bean, Usage usage, Ownership ownership) {
		String name = bean.name();
		RootBeanDefinition merged = bean.merged();
		Provenance provenance = Objects.requireNonNull(this.provenances.get(name));
		boolean defined = bean.outer() != null || this.factory.containsBeanDefinition(name);
		Class<?> product = productOf(bean);
		return new BeanWiring(name, Stream.of(this.factory.getAliases(name)).sorted().toList(), typeOf(bean),
				declaredTypeOf(bean),
				merged.isSingleton() ? BeanDefinition.SCOPE_SINGLETON : String.valueOf(merged.getScope()),
				ROLES.get(Math.max(0, Math.min(merged.getRole(), ROLES.size() - 1))), merged.isLazyInit(),
				merged.isPrimary(), merged.isFallback(), merged.isAbstract(),
				bean.log().isPopulated() || this.factory.containsSingleton(name),
				ownership.isOwn(merged, product, provenance), bean.declared().getParentName(),
				(bean.outer() != null) ? bean.outer().name() : null, factoryOf(merged),
				defined ? LifecycleMethods.init(bean) : List.of(), defined ? LifecycleMethods.destroy(bean) : List.of(),
				Stream.ofNullable(merged.getDependsOn()).flatMap(Stream::of).toList(), provenance.group(),
				isProxied(bean, provenance), usage.tierOf(name), provenance.origin(), provenance.chain(),
				this.tracer.replacedBy(bean), Objects.requireNonNull(this.injections.get(name)), usage.usersOf(name));
	}

	private @Nullable Class<?> productOf(DefinedBean bean) {
		Class<?> product = (bean.outer() == null) ? this.types.of(bean.name()) : null;
		return (product != null) ? product : bean.type();
	}

	// The generated name of a lambda or proxy says nothing, and changes from run to run.
	private String typeOf(DefinedBean bean) {
		Class<?> type = productOf(bean);
		if (type == null) {
			return Objects.requireNonNullElse(Definitions.className(bean.merged()), "unknown");
		}
		boolean generated = type.isHidden() || Proxy.isProxyClass(type);
		return (generated && type.getInterfaces().length > 0) ? type.getInterfaces()[0].getName()
				: ClassUtils.getUserClass(type).getTypeName();
	}

	private String declaredTypeOf(DefinedBean bean) {
		MethodMetadata method = Definitions.beanMethod(bean.declared());
		if (method != null) {
			return method.getReturnTypeName();
		}
		Method factoryMethod = bean.merged().getResolvedFactoryMethod();
		if (factoryMethod != null) {
			return factoryMethod.getReturnType().getTypeName();
		}
		return Objects.requireNonNullElse(Definitions.className(bean.merged()), typeOf(bean));
	}

	private static @Nullable String factoryOf(BeanDefinition definition) {
		if (definition.getFactoryMethodName() == null) {
			return null;
		}
		String bean = definition.getFactoryBeanName();
		return ((bean != null) ? bean : Definitions.className(definition)) + "#" + definition.getFactoryMethodName();
	}

	private @Nullable Boolean isProxied(DefinedBean bean, Provenance provenance) {
		if (Definitions.beanMethod(bean.declared()) != null) {
			return this.proxiedClasses.contains(provenance.group());
		}
		return isConfiguration(bean) ? this.proxiedClasses.contains(Definitions.className(bean.declared())) : null;
	}

}
