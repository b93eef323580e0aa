package dev.beanwright.convert.translate;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.lang.model.element.Modifier;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.DocumentDefaultsDefinition;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.RegexPatternTypeFilter;
import org.springframework.util.StringUtils;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Item;

/**
 * Translates a scan that {@code @ComponentScan} would change. The annotation registers
 * its components before every {@code @Bean}; a registrar runs the same scanner in its
 * turn, as the XML did.
 */
final class Scanners {

	private static final Map<String, String> AUTOWIRE_MODES = Map.of("byName", "AUTOWIRE_BY_NAME", "byType",
			"AUTOWIRE_BY_TYPE", "constructor", "AUTOWIRE_CONSTRUCTOR");

	private Scanners() {
	}

	static Translation translate(Item item, Knowledge known, String reason) {
		Map<String, String> stated = Scans.attributes(item);
		MethodSpec.Builder method = MethodSpec.methodBuilder("registerBeanDefinitions")
			.addAnnotation(Override.class)
			.addModifiers(Modifier.PUBLIC)
			.addParameter(AnnotationMetadata.class, "metadata")
			.addParameter(BeanDefinitionRegistry.class, "registry")
			.addStatement("$1T scanner = new $1T(registry, $2L,$Wthis.environment, this.resources)",
					ClassPathBeanDefinitionScanner.class,
					Boolean.parseBoolean(stated.getOrDefault("use-default-filters", "true")));
		addDefaults(item.defaults(), method);
		stated.forEach((name, value) -> {
			switch (name) {
				case "resource-pattern" -> method.addStatement("scanner.setResourcePattern($L)", Texts.string(value));
				case "name-generator" -> method.addStatement("scanner.setBeanNameGenerator($L)", create(value, known));
				case "scope-resolver" ->
					method.addStatement("scanner.setScopeMetadataResolver($L)", create(value, known));
				case "scoped-proxy" -> method.addStatement("scanner.setScopedProxyMode($L)", Scans.proxyMode(value));
				default -> {
					// The others are arguments, or have no effect beside a class.
				}
			}
		});
		for (Element filter : DomUtils.getChildElements(item.element())) {
			method.addStatement("scanner.$L($L)",
					filter.getLocalName().startsWith("include") ? "addIncludeFilter" : "addExcludeFilter",
					filter(filter, known));
		}
		method.addStatement("scanner.scan($L)",
				Scans.packages(item).stream().map(Texts::string).collect(CodeBlock.joining(",$W")));
		return Translation.of(Scans.subject(item),
				Translation.extrasBuilder().addType(registrar(method.build(), reason)));
	}

	private static TypeSpec registrar(MethodSpec method, String reason) {
		return TypeSpec.classBuilder("Scan")
			.addJavadoc("Scans in its turn among the imports, as the XML did.\n{@code @ComponentScan} $L\n", reason)
			.addModifiers(Modifier.STATIC)
			.addSuperinterface(ImportBeanDefinitionRegistrar.class)
			.addField(Environment.class, "environment", Modifier.PRIVATE, Modifier.FINAL)
			.addField(ResourceLoader.class, "resources", Modifier.PRIVATE, Modifier.FINAL)
			.addMethod(MethodSpec.constructorBuilder()
				.addParameter(Environment.class, "environment")
				.addParameter(ResourceLoader.class, "resources")
				.addStatement("this.environment = environment")
				.addStatement("this.resources = resources")
				.build())
			.addMethod(method)
			.build();
	}

	private static void addDefaults(DocumentDefaultsDefinition defaults, MethodSpec.Builder method) {
		String setter = "scanner.getBeanDefinitionDefaults().";
		if (Boolean.parseBoolean(defaults.getLazyInit())) {
			method.addStatement(setter + "setLazyInit(true)");
		}
		Optional.ofNullable(defaults.getAutowire())
			.map(AUTOWIRE_MODES::get)
			.ifPresent((mode) -> method.addStatement(setter + "setAutowireMode($T.$L)", AbstractBeanDefinition.class,
					mode));
		stated(defaults.getInitMethod())
			.ifPresent((name) -> method.addStatement(setter + "setInitMethodName($L)", Texts.string(name)));
		stated(defaults.getDestroyMethod())
			.ifPresent((name) -> method.addStatement(setter + "setDestroyMethodName($L)", Texts.string(name)));
		stated(defaults.getAutowireCandidates())
			.ifPresent((patterns) -> method.addStatement("scanner.setAutowireCandidatePatterns($L)",
					Stream.of(StringUtils.commaDelimitedListToStringArray(patterns))
						.map(Texts::string)
						.collect(CodeBlock.joining(", "))));
	}

	private static Optional<String> stated(@Nullable String value) {
		return Optional.ofNullable(value).filter(StringUtils::hasText);
	}

	private static CodeBlock filter(Element element, Knowledge known) {
		String expression = Scans.expression(element);
		return switch (Scans.filterType(element)) {
			case ANNOTATION ->
				CodeBlock.of("new $T($T.class)", AnnotationTypeFilter.class, Scans.visible(expression, known));
			case ASSIGNABLE_TYPE ->
				CodeBlock.of("new $T($T.class)", AssignableTypeFilter.class, Scans.visible(expression, known));
			case REGEX -> CodeBlock.of("new $T($T.compile($L))", RegexPatternTypeFilter.class, Pattern.class,
					Texts.string(expression));
			// By name, since the class needs AspectJ.
			case ASPECTJ -> CodeBlock.of("new $T($L, this.resources.getClassLoader())",
					Switches.className("core.type.filter.AspectJTypeFilter"), Texts.string(expression));
			case CUSTOM -> create(expression, known);
		};
	}

	private static CodeBlock create(String className, Knowledge known) {
		return CodeBlock.of("new $T()", Scans.visible(className, known));
	}

}
