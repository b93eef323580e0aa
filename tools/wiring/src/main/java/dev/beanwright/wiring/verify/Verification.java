package dev.beanwright.wiring.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.text.CloseCalls;
import dev.beanwright.wiring.verify.Needs.Need;

/**
 * Runs every check on a context whose definitions are complete. It is used once.
 */
final class Verification {

	private final Map<String, Subject> beans = new LinkedHashMap<>();

	private final Ledger ledger = new Ledger();

	private final DryFactory factory;

	private final Scene scene;

	private final InjectionCheck injections;

	private final ReferenceCheck references;

	private final BindingCheck bindings;

	Verification(ConfigurableApplicationContext context, Variables variables, OwnCode own) {
		this.factory = (DryFactory) context.getBeanFactory();
		readDefinitions();
		List<Subject> all = List.copyOf(this.beans.values());
		addWhatTheContextSupplies(context);
		this.scene = new Scene(this.factory, this.ledger, variables, new Doubts(this.factory, all, own), own,
				new CloseCalls(context));
		this.injections = new InjectionCheck(this.scene);
		this.references = new ReferenceCheck(this.scene, this::checkNeeds);
		this.bindings = new BindingCheck(this.scene, all, context.getEnvironment());
		this.factory.freezeConfiguration();
	}

	private void readDefinitions() {
		for (String name : this.factory.getBeanDefinitionNames()) {
			try {
				RootBeanDefinition definition = this.factory.merged(name);
				if (!definition.isAbstract()) {
					this.beans.put(name, new Subject(name, definition, this.factory.classOf(name, definition)));
				}
			}
			catch (BeansException | LinkageError ex) {
				replaceUnreadable(name, ex);
			}
		}
	}

	// Lazy or not, it makes every search by type fail, so it cannot stay.
	private void replaceUnreadable(String name, Throwable failure) {
		BeanDefinition broken = this.factory.getBeanDefinition(name);
		String problem = (Causes.root(failure) instanceof NoSuchBeanDefinitionException missing)
				? "there is no bean named " + missing.getBeanName() : Causes.name(failure);
		this.ledger.add(new Finding(Rule.INVALID_DEFINITION, problem, name + " cannot be created: " + problem + ".",
				Places.of(name, broken, this.factory.getBeanClassLoader())));
		RootBeanDefinition blank = new RootBeanDefinition(Object.class);
		blank.setAutowireCandidate(false);
		this.factory.removeBeanDefinition(name);
		this.factory.registerBeanDefinition(name, blank);
		this.beans.put(name, new Subject(name, blank, Object.class));
	}

	// A refresh registers these objects only after the point where a dry run ends.
	private void addWhatTheContextSupplies(ConfigurableApplicationContext context) {
		supply(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, DelegatingMessageSource.class);
		supply(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME,
				SimpleApplicationEventMulticaster.class);
		// Bean Validation words a violation through the context.
		new DirectFieldAccessor(context).setPropertyValue("messageSource", new DelegatingMessageSource());
		Class<?> web = Definitions.load("org.springframework.web.context.WebApplicationContext",
				context.getClassLoader());
		if (web != null && web.isInstance(context)) {
			supply("servletContext", Definitions.load("jakarta.servlet.ServletContext", context.getClassLoader()));
		}
		if (!this.factory.hasEmbeddedValueResolver()) {
			this.factory.addEmbeddedValueResolver(context.getEnvironment()::resolvePlaceholders);
		}
	}

	private void supply(String name, @Nullable Class<?> type) {
		if (!this.factory.containsLocalBean(name)) {
			this.factory.registerBeanDefinition(name, new RootBeanDefinition(type));
		}
	}

	/**
	 * Checks the start.
	 * @param texts each definition's texts, before their placeholders were filled
	 */
	Outcome run(Map<String, Set<String>> texts) {
		this.factory.clashes().forEach(this::reportClash);
		texts.forEach((name, values) -> values.forEach((text) -> this.scene.resolve(null, "the definition of " + name,
				text, () -> this.factory.containsBeanDefinition(name) ? this.scene.placeOf(name) : null)));
		List<Subject> pending = this.beans.values()
			.stream()
			.filter((bean) -> !this.factory.containsSingleton(bean.name()))
			.toList();
		pending.forEach(this::check);
		List<String> roots = pending.stream().filter(Verification::isEager).map(Subject::name).toList();
		checkCycles(Stream.concat(roots.stream(), this.beans.keySet().stream()).toList());
		this.scene.variables().findings().forEach(this.ledger::add);
		List<String> created = this.beans.values()
			.stream()
			.filter((bean) -> this.scene.own().contains(bean.maker()) && this.factory.containsSingleton(bean.name()))
			.map(Subject::name)
			.toList();
		return this.ledger.close(this.beans.size(), this.ledger.needs().reachedFrom(roots), this::isOwn, created);
	}

	private static boolean isEager(Subject bean) {
		return (bean.definition().isSingleton() && !bean.definition().isLazyInit()) || Stream
			.of(BeanPostProcessor.class, SmartLifecycle.class, ApplicationRunner.class, CommandLineRunner.class)
			.anyMatch(bean::is);
	}

	private boolean isOwn(String name) {
		Subject bean = this.beans.get(name);
		return bean != null && (bean.isXml() || this.scene.own().contains(bean.maker())
				|| bean.definition().getResourceDescription() == null);
	}

	private void check(Subject bean) {
		try {
			checkNeeds(bean);
			this.bindings.check(bean, !this.injections.membersOf(bean).isEmpty());
			Class<?> type = bean.type();
			if (type != null && !type.getName().matches("(java|org\\.springframework\\.(?!samples))\\b.*")) {
				new AnnotationCheck(this.scene).check(bean, ClassUtils.getUserClass(type));
			}
		}
		catch (RuntimeException | LinkageError ex) {
			Throwable root = Causes.root(ex);
			if (bean.isExact() && ex instanceof BeansException
					&& (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError)) {
				this.scene.invalid(bean, Causes.name(ex));
			}
			else {
				this.ledger.unverified(bean.name(), "checking it ended in " + Causes.name(ex));
			}
		}
	}

	private void checkNeeds(Subject bean) {
		this.references.check(bean);
		this.injections.check(bean);
	}

	private void reportClash(DryFactory.Clash clash) {
		this.ledger.add(new Finding(Rule.DUPLICATE_BEAN_NAME, clash.name(),
				"%s is defined by %s and by %s, and this application forbids overriding.".formatted(clash.name(),
						sourceOf(clash.first()), sourceOf(clash.second())),
				Places.of(clash.name(), clash.second(), this.factory.getBeanClassLoader())));
	}

	private static String sourceOf(BeanDefinition definition) {
		MethodMetadata method = Definitions.beanMethod(definition);
		return (method != null) ? Definitions.sourceOf(method) : String.valueOf(Definitions.className(definition));
	}

	private void checkCycles(List<String> names) {
		// Where cycles are allowed, a singleton can be handed out before it is filled.
		Predicate<Need> blocking = (need) -> !this.factory.isAllowCircularReferences() || need.early()
				|| !this.factory.merged(need.bean()).isSingleton();
		for (List<Need> cycle : this.ledger.needs().cycles(names, blocking)) {
			List<String> ring = cycle.stream().map(Need::bean).toList();
			String first = ring.get(0);
			this.ledger.add(first,
					new Finding(Rule.CIRCULAR_DEPENDENCY, new TreeSet<>(ring).toString(),
							"There is a cycle, " + String.join(" > ", ring) + " > " + first + ".",
							this.scene.placeOf(ring.stream().filter(this::isOwn).findFirst().orElse(first)))
						.withDetails(cycle.stream()
							.map((need) -> need.bean() + " needs " + need.target() + " (" + need.through() + ")")
							.toList()));
		}
		for (List<Need> cycle : this.ledger.needs().cycles(names, (need) -> true)) {
			if (cycle.stream().anyMatch(blocking) && !cycle.stream().allMatch(blocking)) {
				this.ledger.unverified(cycle.stream().map(Need::bean).collect(Collectors.joining(" > ")),
						"whether Spring can resolve the cycle depends on which bean it creates first");
			}
		}
	}

}
