package dev.beanwright.convert.observe;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.scheduling.config.TaskExecutorFactoryBean;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.convert.observe.Observation.Definition;
import dev.beanwright.convert.observe.Observation.Kind;
import dev.beanwright.convert.spring.Classes;

/**
 * The definitions of a context that has just started. Spring's own machinery is set
 * apart, because a namespace and its annotation name and build it differently.
 */
final class Definitions {

	private static final List<String> ACTING = List.of(BeanPostProcessor.class.getName(),
			SmartInitializingSingleton.class.getName());

	/** Namespaces register these without the role of infrastructure. */
	private static final Pattern UNMARKED = Pattern.compile("org\\.springframework\\..*\\.internal\\w+|mvc[A-Z]\\w+");

	/**
	 * The XML gives a bean to each part of a schedule. They are read through their
	 * registrar.
	 */
	private static final Pattern SCHEDULE_PART = Pattern
		.compile("org\\.springframework\\.scheduling\\.\\w+\\.(\\w+Task|ScheduledMethodRunnable)#\\d+");

	private final RecordingBeanFactory factory;

	private final Map<String, Map<String, String>> flags = new TreeMap<>();

	private final Set<String> machinery = new HashSet<>();

	Definitions(RecordingBeanFactory factory) {
		this.factory = factory;
		for (String name : factory.getBeanDefinitionNames()) {
			if (isSpringsOwn(name)) {
				this.machinery.add(name);
			}
			else if (!SCHEDULE_PART.matcher(name).matches()) {
				this.flags.put(name, flags(name));
			}
		}
	}

	private RootBeanDefinition definition(String name) {
		return (RootBeanDefinition) this.factory.getMergedBeanDefinition(name);
	}

	private boolean isSpringsOwn(String name) {
		RootBeanDefinition definition = definition(name);
		Method method = definition.getResolvedFactoryMethod();
		Class<?> type = this.factory.createdType(name);
		Class<?> origin = (method != null) ? method.getDeclaringClass() : type;
		// What Boot configures depends on the form, and has the same names in both.
		if (origin != null && origin.getName().startsWith("org.springframework.boot.")) {
			return false;
		}
		// The task namespace gives its pools this role, but their settings are the
		// user's.
		boolean infrastructure = definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE
				&& type != TaskExecutorFactoryBean.class && type != ThreadPoolTaskScheduler.class;
		return (type != null && Classes.isSprings(type) && UNMARKED.matcher(name).matches())
				|| (infrastructure && !this.factory.containsBeanDefinition(ScopedProxyUtils.getTargetBeanName(name)))
				|| (method != null && method.isAnnotationPresent(Bean.class)
						&& Classes.isSprings(method.getDeclaringClass()))
				|| (type != null && Classes.isSprings(type) && Classes.isConfiguration(type));
	}

	private Map<String, String> flags(String name) {
		RootBeanDefinition definition = definition(name);
		Map<String, String> flags = new LinkedHashMap<>();
		flags.put("aliases", new TreeSet<>(List.of(this.factory.getAliases(name))).toString());
		if (definition.isAbstract()) {
			return flags;
		}
		flags.put("scope", String.valueOf(definition.getScope()));
		flags.put("lazy", String.valueOf(definition.isLazyInit()));
		flags.put("primary", String.valueOf(definition.isPrimary()));
		flags.put("fallback", String.valueOf(newerFlag(definition, "isFallback", false)));
		flags.put(Observation.CANDIDATE,
				String.valueOf(definition.isAutowireCandidate() && newerFlag(definition, "isDefaultCandidate", true)));
		flags.put("depends-on", Arrays.toString(Objects.requireNonNullElse(definition.getDependsOn(), new String[0])));
		flags.put("qualifiers", qualifiers(definition).toString());
		flags.put("objects created at start", String.valueOf(this.factory.createdCount(name)));
		this.factory.initializersBefore(name)
			.ifPresent((count) -> flags.put(Observation.INITIALIZERS, count.toString()));
		if (this.factory.createdCount(name) == 0) {
			predictedType(name).ifPresent((type) -> flags.put(Observation.PREDICTED_TYPE, type));
		}
		return flags;
	}

	// Spring 6.2 added these.
	private static boolean newerFlag(RootBeanDefinition definition, String getter, boolean otherwise) {
		Method method = ReflectionUtils.findMethod(RootBeanDefinition.class, getter);
		return (method != null) ? Boolean.TRUE.equals(ReflectionUtils.invokeMethod(method, definition)) : otherwise;
	}

	private static Set<String> qualifiers(RootBeanDefinition definition) {
		Set<String> qualifiers = new TreeSet<>();
		for (AutowireCandidateQualifier qualifier : definition.getQualifiers()) {
			qualifiers.add(qualifier(qualifier.getTypeName(), qualifier.getAttribute("value")));
		}
		Method method = definition.getResolvedFactoryMethod();
		for (Annotation annotation : (method != null) ? method.getAnnotations() : new Annotation[0]) {
			if (annotation instanceof Qualifier
					|| Classes.isAnnotated(annotation.annotationType(), Set.of("Qualifier"))) {
				qualifiers.add(qualifier(annotation.annotationType().getName(), AnnotationUtils.getValue(annotation)));
			}
		}
		return qualifiers;
	}

	private static String qualifier(String type, @Nullable Object value) {
		return "@" + type.replaceFirst(".*[.$]", "") + "(" + Objects.toString(value, "") + ")";
	}

	private Optional<String> predictedType(String name) {
		try {
			return Optional.ofNullable(this.factory.isFactoryBean(name) ? null : this.factory.getType(name, false))
				.map(HeapReader::name);
		}
		catch (BeansException ex) {
			// The lookup fails too, and reports it.
			return Optional.empty();
		}
	}

	boolean hasBeanOfClass(String className) {
		return this.flags.keySet().stream().anyMatch((name) -> typeName(name).equals(className));
	}

	/** All but these beans, and the application's own that they are injected into. */
	Set<String> unrelatedTo(Set<String> names) {
		Set<String> unrelated = new HashSet<>(this.flags.keySet());
		unrelated.removeAll(names);
		names.stream()
			.flatMap((name) -> Stream.of(this.factory.getDependentBeans(name)))
			.filter((name) -> !typeName(name).startsWith("org.springframework."))
			.forEach(unrelated::remove);
		return unrelated;
	}

	/** Gets the beans, so that the lazy and the scoped ones can be compared too. */
	Map<String, Object> lookUpAll(Set<String> leftOut, Predicate<String> isNew) {
		StandInScope scope = new StandInScope();
		Stream.concat(Stream.of("request", "session"), Stream.of(this.factory.getRegisteredScopeNames()))
			.forEach((name) -> this.factory.registerScope(name, scope));
		Map<String, Object> roots = new TreeMap<>();
		this.flags.forEach((name, flags) -> {
			// What was an inner bean is created by its outer one, as often as it was.
			boolean wasInner = isNew.test(name) && "false".equals(flags.get(Observation.CANDIDATE));
			if (definition(name).isAbstract() || wasInner || leftOut.contains(name)) {
				return;
			}
			try {
				roots.put(name, scope.within(() -> this.factory.getBean(name)));
				if (definition(name).isSingleton() && this.factory.isFactoryBean(name)) {
					roots.put(BeanFactory.FACTORY_BEAN_PREFIX + name,
							this.factory.getBean(BeanFactory.FACTORY_BEAN_PREFIX + name));
				}
			}
			catch (RuntimeException | LinkageError ex) {
				flags.put(Observation.FAILURE,
						"fails with " + NestedExceptionUtils.getMostSpecificCause(ex).getClass().getSimpleName());
				this.factory.unfinished(name).ifPresent((bean) -> roots.put(name, bean));
			}
		});
		return roots;
	}

	Map<String, Definition> describe() {
		Map<String, Definition> beans = new TreeMap<>();
		this.flags.forEach((name, flags) -> beans.put(name, new Definition(kind(name), typeName(name), flags)));
		return beans;
	}

	private Kind kind(String name) {
		if (definition(name).isAbstract()) {
			return Kind.ABSTRACT;
		}
		Class<?> type = this.factory.createdType(name);
		return (type != null && Classes.isConfiguration(type)) ? Kind.CONFIGURATION : Kind.BEAN;
	}

	private String typeName(String name) {
		Class<?> type = this.factory.createdType(name);
		return (type != null) ? HeapReader.name(type) : "";
	}

	boolean isMachinery(String name) {
		return this.machinery.contains(name);
	}

	/** What stands for each object whose state is not read. */
	IdentityHashMap<Object, String> labels(Set<String> unrelated) {
		IdentityHashMap<Object, String> labels = new IdentityHashMap<>();
		new TreeSet<>(unrelated).forEach((name) -> this.factory.existing(name)
			.filter((bean) -> Contents.asValue(bean) == null)
			.forEach((bean) -> labels.putIfAbsent(bean, "the bean " + name)));
		this.machinery.stream()
			.map(this.factory::getSingleton)
			.filter(Objects::nonNull)
			.forEach((bean) -> labels.put(bean, "one of Spring's own beans"));
		return labels;
	}

	/** Leaves out the annotation processors, which any configuration class turns on. */
	Set<String> actingMachinery() {
		DefaultListableBeanFactory standard = new DefaultListableBeanFactory();
		AnnotationConfigUtils.registerAnnotationConfigProcessors(standard);
		Set<String> acting = new TreeSet<>();
		for (String name : this.machinery) {
			Class<?> type = this.factory.createdType(name);
			if (type != null && !standard.containsBeanDefinition(name)
					&& ACTING.stream().anyMatch((supertype) -> Classes.is(type, supertype))) {
				acting.add(type.getName());
			}
		}
		return acting;
	}

}
