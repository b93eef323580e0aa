package dev.beanwright.wiring.report;

import java.util.ArrayList;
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
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Origin;
import dev.beanwright.wiring.condition.Absences;
import dev.beanwright.wiring.condition.Conditions;
import dev.beanwright.wiring.injection.AutowiredInjections;
import dev.beanwright.wiring.injection.ExplicitInjections;
import dev.beanwright.wiring.instance.LifecycleMethods;
import dev.beanwright.wiring.instance.Proxies;
import dev.beanwright.wiring.instance.TestDoubles;
import dev.beanwright.wiring.origin.Ownership;
import dev.beanwright.wiring.origin.Provenance;
import dev.beanwright.wiring.origin.Provenances;
import dev.beanwright.wiring.recording.BeanLog;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;
import dev.beanwright.wiring.setting.Settings;

/**
 * Reads one context. It is used once, by one thread.
 */
final class WiringReader {

	private static final List<String> ROLES = List.of("application", "support", "infrastructure");

	private final List<DefinedBean> beans = new ArrayList<>();

	private final Map<String, List<Injection>> injections = new HashMap<>();

	private final Map<String, Provenance> provenances = new HashMap<>();

	private final Set<String> proxiedClasses = new HashSet<>();

	private final Recorder factory;

	private final List<Report.Level> children;

	private final BeanTypes types;

	private final Descriptions descriptions;

	private final Provenances tracer;

	private final Conditions conditions;

	private final Settings settings;

	private final TestDoubles doubles;

	private final Proxies proxies;

	WiringReader(Recorder factory, ConfigurableApplicationContext context, List<Report.Level> children) {
		this.factory = factory;
		this.children = List.copyOf(children);
		this.types = new BeanTypes(factory);
		this.descriptions = new Descriptions(this.types);
		this.tracer = new Provenances(factory, context);
		this.conditions = new Conditions(factory, this.types, context.getEnvironment());
		this.settings = new Settings(factory, context.getEnvironment());
		this.doubles = new TestDoubles(factory);
		this.proxies = new Proxies(factory, this.types, this.doubles, this.tracer::responsibleFor);
	}

	Report.Level read() {
		List<DefinedBean> topLevel = new ArrayList<>();
		this.factory.getBeanNamesIterator().forEachRemaining((name) -> topLevel.add(topLevel(name)));
		topLevel.forEach(this.tracer::of);
		List<String> packages = topLevel.stream()
			.filter((bean) -> isConfiguration(bean) && this.tracer.of(bean).chain().size() == 1)
			.map(this.descriptions::typeOf)
			.map(ClassUtils::getPackageName)
			.toList();
		Absences absences = new Absences(this.factory, this.types, this.conditions, this.tracer.reach(), packages);
		AutowiredInjections autowired = new AutowiredInjections(this.factory, this.types, absences::rivals);
		topLevel.forEach((bean) -> add(bean, autowired));
		Usage usage = new Usage(this.injections, this.provenances,
				this.children.stream().flatMap((level) -> level.beans().stream()));
		Ownership ownership = new Ownership(packages);
		Map<String, Class<?>> classes = new HashMap<>();
		List<BeanWiring> asDefined = new ArrayList<>();
		for (DefinedBean bean : this.beans) {
			asDefined.add(describe(bean, usage, ownership));
			Optional.ofNullable(this.descriptions.productOf(bean)).ifPresent((type) -> classes.put(bean.name(), type));
		}
		return new Report.Level(asDefined.stream().map(this::asItIs).toList(), asDefined, classes, absences);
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

	private void add(DefinedBean bean, AutowiredInjections autowired) {
		ExplicitInjections explicit = new ExplicitInjections(this.factory, this.types, bean);
		this.beans.add(bean);
		this.injections.put(bean.name(),
				Stream.concat(autowired.of(bean).stream(), explicit.injections().stream()).toList());
		this.provenances.put(bean.name(), this.tracer.of(bean));
		String className = bean.declared().getBeanClassName();
		if (className != null && className.contains(ClassUtils.CGLIB_CLASS_SEPARATOR)) {
			this.proxiedClasses.add(Definitions.className(bean.declared()));
		}
		explicit.innerBeans().forEach((inner) -> add(inner, autowired));
	}

	private BeanWiring describe(DefinedBean bean, Usage usage, Ownership ownership) {
		String name = bean.name();
		RootBeanDefinition merged = bean.merged();
		Provenance provenance = Objects.requireNonNull(this.provenances.get(name));
		boolean defined = bean.outer() != null || this.factory.containsBeanDefinition(name);
		List<String> users = usage.usersOf(name)
			.stream()
			.filter((user) -> this.factory.journal().standIn(user) == null)
			.toList();
		return new BeanWiring(name, Stream.of(this.factory.getAliases(name)).sorted().toList(),
				this.descriptions.typeOf(bean), this.descriptions.declaredTypeOf(bean),
				merged.isSingleton() ? BeanDefinition.SCOPE_SINGLETON : String.valueOf(merged.getScope()),
				ROLES.get(Math.max(0, Math.min(merged.getRole(), ROLES.size() - 1))), merged.isLazyInit(),
				merged.isPrimary(), SpringFeatures.isFallback(merged), merged.isAbstract(), isCreated(bean),
				ownership.isOwn(merged, this.descriptions.productOf(bean), provenance), bean.declared().getParentName(),
				(bean.outer() != null) ? bean.outer().name() : null, Descriptions.factoryOf(merged),
				defined ? LifecycleMethods.init(bean) : List.of(), defined ? LifecycleMethods.destroy(bean) : List.of(),
				Stream.ofNullable(merged.getDependsOn()).flatMap(Stream::of).toList(), provenance.group(),
				isProxied(bean, provenance), usage.tierOf(name), provenance.origin(), provenance.chain(),
				this.tracer.replacedBy(bean), Objects.requireNonNull(this.injections.get(name)), users,
				this.children.size(), this.tracer.otherChains(provenance.chain()),
				this.conditions.admitting(bean.declared(), provenance.chain()), this.proxies.of(bean),
				this.settings.of(bean));
	}

	// An object that is registered ready-made gets nothing of what its definition says.
	private BeanWiring asItIs(BeanWiring bean) {
		Throwable trace = this.factory.journal().standIn(bean.name());
		if (trace == null) {
			return bean;
		}
		String registrar = this.tracer.responsibleFor(trace);
		String source = this.doubles.label(registrar, this.factory.existing(bean.name()));
		List<Origin> replaced = Stream.concat(bean.replaced().stream(), Stream.of(bean.origin()))
			.filter((origin) -> !origin.source().equals(registrar))
			.toList();
		return new BeanWiring(bean.name(), bean.aliases(), bean.type(), bean.declaredType(), bean.scope(), bean.role(),
				false, bean.primary(), bean.fallback(), false, true, bean.own(), null, null, null, List.of(), List.of(),
				List.of(), bean.group(), null, bean.tier(), new Origin(Origin.Kind.REGISTERED, source),
				List.of(source, bean.name()), replaced, List.of(), bean.usedBy(), bean.level(), List.of(), List.of(),
				bean.proxy(), List.of());
	}

	// A FactoryBean is made at the start, and its product when someone asks for it.
	private boolean isCreated(DefinedBean bean) {
		return this.factory.containsSingleton(bean.name()) ? !this.factory.lacksProduct(bean.name())
				: bean.log().isPopulated();
	}

	private @Nullable Boolean isProxied(DefinedBean bean, Provenance provenance) {
		if (Definitions.beanMethod(bean.declared()) != null) {
			return this.proxiedClasses.contains(provenance.group());
		}
		return isConfiguration(bean) ? this.proxiedClasses.contains(Definitions.className(bean.declared())) : null;
	}

}
