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
import dev.beanwright.toolsupport.XmlElement;

/**
 * One component scan, declared in Java or in XML.
 *
 * @param packages the base packages, which may have wildcards
 * @param includes filters that add classes
 * @param excludes filters that take classes out
 * @param stereotypes whether it finds components without a filter
 * @param qualifiedNames whether it has a name generator of its own
 * @param proxied whether it gives every scoped component a proxy
 */
public record ComponentScan(List<String> packages, List<Filter> includes, List<Filter> excludes, boolean stereotypes,
		boolean qualifiedNames, boolean proxied) {

	private static final Set<String> BOOT_FILTERS = Set.of("TypeExcludeFilter", "AutoConfigurationExcludeFilter");

	static ComponentScan over(List<String> packages) {
		return new ComponentScan(packages, List.of(), List.of(), true, false, false);
	}

	/** The area of any annotation that names packages as {@code ComponentScan} does. */
	public static ComponentScan areaOf(Annotation scan, TypeDecl type) {
		List<String> packages = new ArrayList<>();
		scan.values("value", "basePackages").forEach((value) -> packages.addAll(XmlFile.split(Roles.nameOf(value))));
		scan.types("basePackageClasses")
			.forEach((marker) -> packages.add(marker.name().replaceFirst("(^|\\.)\\p{Lu}.*", "")));
		return over(packages.isEmpty() ? List.of(type.file().packageName()) : packages);
	}

	static List<ComponentScan> declaredOn(TypeDecl type) {
		List<Annotation> written = scans(type.annotations());
		// A scan written on the class replaces those that its annotations bring. Until
		// Spring 6.1, a list of them did not.
		boolean adds = (written.size() > 1 || type.has(Names.COMPONENT_SCANS)) && type.module().hasSpringBefore(6, 1);
		return ((written.isEmpty() || adds) ? scans(type.mergedAnnotations()) : written).stream()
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
		return new ComponentScan(areaOf(scan, type).packages, filters(scan, "includeFilters"),
				filters(scan, "excludeFilters"), !scan.isFalse("useDefaultFilters"),
				!scan.values("nameGenerator").isEmpty(), !scan.values("scopedProxy", "scopeResolver").isEmpty());
	}

	private static List<Filter> filters(Annotation scan, String attribute) {
		List<Filter> filters = new ArrayList<>();
		for (Annotation filter : scan.nested(attribute)) {
			String kind = filter.hasUnknown("pattern") ? "unknown"
					: filter.values("type").stream().map(Value::identity).findFirst().orElse("annotation");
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
				!scan.attribute("name-generator").isEmpty(),
				!(scan.attribute("scoped-proxy") + scan.attribute("scope-resolver")).isEmpty());
	}

	private static List<Filter> filters(XmlElement scan, String name) {
		return scan.children(name)
			.stream()
			.map((it) -> new Filter(it.attribute("type"), it.attribute("expression")))
			.toList();
	}

	/** Whether no constant from a jar, and no placeholder, hides one of its packages. */
	public boolean isKnown() {
		return this.packages.stream().allMatch((name) -> Roles.isKnownName(name) && !XmlFile.isComputed(name));
	}

	/** Whether one of its filters may take a class that is no component. */
	public boolean mayInclude(TypeDecl type) {
		return any(this.includes, type) != Match.NO && area().test(type);
	}

	public Predicate<TypeDecl> area() {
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
