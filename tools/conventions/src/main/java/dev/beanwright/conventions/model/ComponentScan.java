package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

import dev.beanwright.conventions.source.Glob;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value;
import dev.beanwright.conventions.xml.XmlElement;

/**
 * One component scan, declared in Java or in XML.
 *
 * @param packages the base packages, which may have wildcards
 * @param includes filters that add classes
 * @param excludes filters that take classes out
 * @param stereotypes whether it finds components without a filter
 * @param qualifiedNames whether it has a name generator of its own
 */
record ComponentScan(List<String> packages, List<Filter> includes, List<Filter> excludes, boolean stereotypes,
		boolean qualifiedNames) {

	private static final Set<String> BOOT_FILTERS = Set.of("TypeExcludeFilter", "AutoConfigurationExcludeFilter");

	static List<ComponentScan> declaredOn(TypeDecl type) {
		List<Annotation> written = scans(type.annotations());
		// A scan written on the class replaces those that its annotations bring.
		return (written.isEmpty() ? scans(type.mergedAnnotations()) : written).stream()
			.map((scan) -> of(scan, type))
			.toList();
	}

	private static List<Annotation> scans(List<Annotation> annotations) {
		return annotations.stream()
			.flatMap((one) -> one.is(Names.COMPONENT_SCANS) ? one.nested("value").stream() : Stream.of(one))
			.filter((one) -> one.is(Names.COMPONENT_SCAN))
			.toList();
	}

	private static ComponentScan of(Annotation scan, TypeDecl type) {
		List<String> packages = new ArrayList<>();
		scan.values("value", "basePackages").forEach((value) -> packages.addAll(XmlFile.split(Roles.nameOf(value))));
		scan.types("basePackageClasses")
			.forEach((marker) -> packages.add(marker.name().replaceFirst("(^|\\.)\\p{Lu}.*", "")));
		return new ComponentScan(packages.isEmpty() ? List.of(type.file().packageName()) : packages,
				filters(scan, "includeFilters"), filters(scan, "excludeFilters"), !scan.isFalse("useDefaultFilters"),
				!scan.values("nameGenerator").isEmpty());
	}

	private static List<Filter> filters(Annotation scan, String attribute) {
		List<Filter> filters = new ArrayList<>();
		for (Annotation filter : scan.nested(attribute)) {
			String kind = filter.values("type").stream().map(Value::identity).findFirst().orElse("annotation");
			filter.values("value", "classes", "pattern")
				.stream()
				.map(Value::identity)
				.filter((expression) -> !BOOT_FILTERS.contains(Type.simpleName(expression)))
				.forEach((expression) -> filters.add(new Filter(kind, expression)));
		}
		return filters;
	}

	static ComponentScan of(XmlElement scan) {
		return new ComponentScan(XmlFile.split(scan.attribute("base-package")), filters(scan, "include-filter"),
				filters(scan, "exclude-filter"), !scan.attribute("use-default-filters").equals("false"),
				!scan.attribute("name-generator").isEmpty());
	}

	private static List<Filter> filters(XmlElement scan, String name) {
		return scan.children(name)
			.stream()
			.map((it) -> new Filter(it.attribute("type"), it.attribute("expression")))
			.toList();
	}

	Predicate<TypeDecl> area() {
		List<Glob> globs = this.packages.stream()
			.map((name) -> new Glob(name.isEmpty() ? "**" : name.replaceFirst("\\.$", "").replace('.', '/') + "/**"))
			.toList();
		return (type) -> globs.stream().anyMatch((glob) -> glob.matches(type.file().packageName().replace('.', '/')));
	}

	/** Whether it takes a component that lies in its area. */
	Match takes(TypeDecl component) {
		Match excluded = any(this.excludes, component);
		Match included = this.stereotypes ? Match.YES : any(this.includes, component);
		return (excluded != Match.YES) ? included.and((excluded != Match.NO) ? Match.MAYBE : Match.YES) : Match.NO;
	}

	private static Match any(List<Filter> filters, TypeDecl type) {
		return filters.stream().map((filter) -> filter.matches(type)).reduce(Match.NO, Match::or);
	}

	record Filter(String kind, String expression) {

		Match matches(TypeDecl type) {
			return switch (this.kind.toLowerCase(Locale.ROOT)) {
				case "annotation" -> Match.of(type.has(this.expression));
				case "assignable", "assignable_type" -> Match.of(type.type().is(this.expression));
				case "regex" -> matchesPattern(type);
				default -> Match.MAYBE;
			};
		}

		private Match matchesPattern(TypeDecl type) {
			try {
				return Match.of(type.qualifiedName().matches(this.expression));
			}
			catch (PatternSyntaxException ex) {
				return Match.MAYBE;
			}
		}

	}

}
