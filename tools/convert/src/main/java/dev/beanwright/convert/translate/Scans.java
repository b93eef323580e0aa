package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import org.springframework.beans.factory.xml.DocumentDefaultsDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.util.StringUtils;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates {@code <context:component-scan>}.
 */
final class Scans {

	private static final Map<String, FilterType> FILTERS = Map.of("annotation", FilterType.ANNOTATION, "assignable",
			FilterType.ASSIGNABLE_TYPE, "regex", FilterType.REGEX, "aspectj", FilterType.ASPECTJ, "custom",
			FilterType.CUSTOM);

	private static final Map<String, ScopedProxyMode> PROXIES = Map.of("no", ScopedProxyMode.NO, "interfaces",
			ScopedProxyMode.INTERFACES, "targetClass", ScopedProxyMode.TARGET_CLASS);

	private Scans() {
	}

	static boolean isScan(Item item) {
		return item.tag().equals("context:component-scan");
	}

	static List<String> packages(Item item) {
		return List.of(StringUtils.tokenizeToStringArray(item.element().getAttribute("base-package"),
				ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS));
	}

	static Map<String, String> attributes(Item item) {
		return Switches.attributes(item.element(), "base-package", "resource-pattern", "use-default-filters",
				"annotation-config", "name-generator", "scope-resolver", "scoped-proxy");
	}

	static String subject(Item item) {
		return StringUtils.unqualify(packages(item).get(0)) + " scan";
	}

	static Translation translate(Item item, Knowledge known) {
		DocumentDefaultsDefinition defaults = item.defaults();
		if (!"no".equals(defaults.getAutowire())
				|| Stream.of(defaults.getInitMethod(), defaults.getDestroyMethod(), defaults.getAutowireCandidates())
					.anyMatch(StringUtils::hasText)) {
			return Scanners.translate(item, known, "cannot give the components the XML's defaults.");
		}
		for (Defined bean : known.catalogue().of(item)) {
			Class<?> type = known.surroundings().classOf(bean);
			if (bean.isScanned() && Classes.isConfiguration(type)) {
				return Scanners.translate(item, known,
						"would put the beans of " + type.getSimpleName() + " before those of the XML.");
			}
		}
		AnnotationSpec.Builder scan = AnnotationSpec.builder(ComponentScan.class)
			.addMember("value", Texts.strings(packages(item)));
		attributes(item).forEach((name, value) -> {
			switch (name) {
				case "resource-pattern" -> scan.addMember("resourcePattern", Texts.string(value));
				case "use-default-filters" -> scan.addMember("useDefaultFilters", "$L", Boolean.parseBoolean(value));
				case "name-generator" -> scan.addMember("nameGenerator", "$T.class", visible(value, known));
				case "scope-resolver" -> scan.addMember("scopeResolver", "$T.class", visible(value, known));
				case "scoped-proxy" -> scan.addMember("scopedProxy", proxyMode(value));
				default -> {
					// The packages are written, and annotations are on anyway.
				}
			}
		});
		if (Boolean.parseBoolean(defaults.getLazyInit())) {
			scan.addMember("lazyInit", "true");
		}
		for (Element filter : DomUtils.getChildElements(item.element())) {
			scan.addMember(filter.getLocalName().replace("-filter", "Filters"), "$L", filter(filter, known));
		}
		return Translation.of(subject(item), Translation.extrasBuilder().addAnnotation(scan.build()));
	}

	private static AnnotationSpec filter(Element element, Knowledge known) {
		FilterType type = filterType(element);
		boolean pattern = type == FilterType.REGEX || type == FilterType.ASPECTJ;
		return AnnotationSpec.builder(ComponentScan.Filter.class)
			.addMember("type", "$T.$L", FilterType.class, type)
			.addMember(pattern ? "pattern" : "classes",
					pattern ? Texts.string(expression(element))
							: CodeBlock.of("$T.class", visible(expression(element), known)))
			.build();
	}

	static FilterType filterType(Element filter) {
		return Objects.requireNonNull(FILTERS.get(filter.getAttribute("type")));
	}

	static String expression(Element filter) {
		return Objects.toString(Switches.attributes(filter, "type", "expression").get("expression"));
	}

	static CodeBlock proxyMode(String stated) {
		return CodeBlock.of("$T.$L", ScopedProxyMode.class, PROXIES.get(stated));
	}

	static Class<?> visible(String className, Knowledge known) {
		Class<?> type = known.catalogue().load(className);
		known.requireVisible(JavaType.of(type));
		return type;
	}

}
