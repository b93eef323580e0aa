package dev.beanwright.convert.observe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.BeansException;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.spring.OfflineReader;

/**
 * Takes the survey of a Boot application that has its definitions, and no beans yet.
 */
final class Surveyor {

	private static final String ON_MISSING_BEAN = "org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean";

	private final GenericApplicationContext context;

	private final RecordingBeanFactory factory;

	private final ClassLoader loader;

	Surveyor(GenericApplicationContext context, RecordingBeanFactory factory, ClassLoader loader) {
		this.context = context;
		this.factory = factory;
		this.loader = loader;
	}

	/** The names that the XML defines under the application's profiles. */
	static Set<String> namesIn(List<String> xml, GenericApplicationContext application, ClassLoader loader) {
		DefaultListableBeanFactory registry = new DefaultListableBeanFactory();
		OfflineReader reader = new OfflineReader(registry, loader);
		reader.setEnvironment(application.getEnvironment());
		xml.forEach(reader::load);
		return Set.of(registry.getBeanDefinitionNames());
	}

	Survey survey(Form form) {
		List<Class<?>> classes = new ArrayList<>();
		Set<String> contested = new HashSet<>(this.factory.replacedNames());
		Set<String> own = namesIn(form.xml(), this.context, this.loader);
		List<Survey.Neighbour> beans = new ArrayList<>();
		Set<String> parents = new HashSet<>();
		Set<String> missingTypes = new HashSet<>();
		for (String name : this.factory.getBeanDefinitionNames()) {
			BeanDefinition definition = this.factory.getBeanDefinition(name);
			// Spring marks the classes that it has read as configuration.
			if (definition.hasAttribute(ConfigurationClassPostProcessor.class.getName() + ".configurationClass")
					|| (definition instanceof AnnotatedBeanDefinition && definition.getFactoryMethodName() == null)) {
				type(name).map(ClassUtils::getUserClass).ifPresent(classes::add);
			}
			if (definition instanceof AnnotatedBeanDefinition annotated && definition.getFactoryMethodName() == null) {
				unconditionalBeans(annotated).forEach(contested::add);
			}
			if (definition instanceof AnnotatedBeanDefinition annotated) {
				missingTypes.addAll(missingTypes(annotated));
			}
			if (!own.contains(name) && definition.getParentName() != null) {
				parents.add(definition.getParentName());
			}
			if (!own.contains(name) && !definition.isAbstract()) {
				beans.add(neighbour(name, definition));
			}
		}
		return new Survey(Objects.requireNonNull(form.application()),
				new Importers(this.context, form, this.loader).find(classes).orElse(null), beans, contested, parents,
				missingTypes, classes.stream().flatMap(Surveyor::scannedPackages).collect(Collectors.toSet()));
	}

	// Spring passes over such a method if XML has defined its name, and leaves no trace.
	private static Stream<String> unconditionalBeans(AnnotatedBeanDefinition configuration) {
		return configuration.getMetadata()
			.getAnnotatedMethods(Bean.class.getName())
			.stream()
			.filter((method) -> !method.isAnnotated(Conditional.class.getName()))
			.map((method) -> Stream.of(method.getAnnotations().get(Bean.class).getStringArray("name"))
				.findFirst()
				.orElse(method.getMethodName()));
	}

	private static List<String> missingTypes(AnnotatedBeanDefinition definition) {
		MethodMetadata method = definition.getFactoryMethodMetadata();
		MergedAnnotation<?> condition = ((method != null) ? method : definition.getMetadata()).getAnnotations()
			.get(ON_MISSING_BEAN);
		if (!condition.isPresent()) {
			return List.of();
		}
		List<String> stated = Stream.of("value", "type").map(condition::getStringArray).flatMap(Stream::of).toList();
		return (stated.isEmpty() && method != null && condition.getStringArray("name").length == 0)
				? List.of(method.getReturnTypeName()) : stated;
	}

	private Survey.Neighbour neighbour(String name, BeanDefinition written) {
		BeanDefinition definition = this.factory.getMergedBeanDefinition(name);
		Optional<Class<?>> type = type(name);
		String typeName = type.map(Class::getName).orElse(null);
		MethodMetadata method = (written instanceof AnnotatedBeanDefinition annotated)
				? annotated.getFactoryMethodMetadata() : null;
		String qualifier = Optional.ofNullable(method)
			.flatMap((one) -> one.getAnnotations().get(Qualifier.class).getValue("value", String.class))
			.orElse(null);
		return new Survey.Neighbour(name, List.of(this.factory.getAliases(name)), typeName,
				definition.getFactoryMethodName() == null && Objects.equals(typeName, definition.getBeanClassName()),
				definition.isPrimary(), definition.isAutowireCandidate(), definition.isSingleton(),
				definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE, qualifier);
	}

	private Optional<Class<?>> type(String name) {
		try {
			return Optional.ofNullable(this.factory.getType(name, false));
		}
		catch (BeansException | LinkageError ex) {
			// Its class name holds a placeholder, or a start would not need the class.
			return Optional.empty();
		}
	}

	private static Stream<String> scannedPackages(Class<?> type) {
		return MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
			.stream(ComponentScan.class)
			.flatMap((scan) -> {
				List<String> stated = Stream
					.concat(Stream.of(scan.getStringArray("basePackages"))
						.flatMap((text) -> Stream.of(StringUtils.tokenizeToStringArray(text,
								ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS))),
							Stream.of(scan.getClassArray("basePackageClasses")).map(Class::getPackageName))
					.toList();
				return stated.isEmpty() ? Stream.of(type.getPackageName()) : stated.stream();
			});
	}

}
