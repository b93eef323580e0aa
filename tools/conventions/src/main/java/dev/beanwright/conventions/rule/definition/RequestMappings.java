package dev.beanwright.conventions.rule.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link InvalidDefinition} that finds two handler methods for one request.
 */
final class RequestMappings {

	private RequestMappings() {
	}

	static void check(Application application, Project project, Reporter reporter) {
		// Code can tell handlers apart in ways of its own, or give each package a prefix.
		if (project.index().has(Use.NAME, "RequestCondition") || project.index().has(Use.NAME, "WebMvcRegistrations")) {
			return;
		}
		boolean prefixed = project.index().has(Use.CALL, "addPathPrefix")
				|| project.index().has(Use.CALL, "setPathPrefixes");
		Map<List<Object>, List<Handler>> seen = new HashMap<>();
		for (Bean bean : application.beans()) {
			TypeDecl type = bean.implementation();
			if (type == null || !type.has(Names.CONTROLLER) || bean.kind() == Kind.METHOD) {
				continue;
			}
			// Two constants that cannot be read may differ, whatever they are called.
			for (Handler handler : handlers(bean, type).stream()
				.filter((one) -> !one.request().contains("/?"))
				.toList()) {
				List<Handler> earlier = seen.computeIfAbsent(
						List.of(handler.request(), prefixed ? type.file().packageName() : ""),
						(key) -> new ArrayList<>());
				earlier.stream()
					.filter((other) -> !isReplaced(other.bean(), bean)
							&& project.meet(List.of(other.bean(), bean), application))
					.findFirst()
					.ifPresent((other) -> report(other, handler, !application.isLoose() || other.bean().equals(bean),
							reporter));
				earlier.add(handler);
			}
		}
	}

	private static boolean isReplaced(Bean one, Bean other) {
		return !one.equals(other) && one.name().equals(other.name());
	}

	private static List<Handler> handlers(Bean bean, TypeDecl type) {
		List<TypeDecl> hierarchy = type.hierarchy();
		Optional<Annotation> shared = hierarchy.stream()
			.flatMap((owner) -> Stream.ofNullable(owner.annotation(Names.REQUEST_MAPPING)))
			.findFirst();
		List<Handler> handlers = new ArrayList<>();
		// A supertype that is generated, or in a jar, may set the path of the class.
		if (shared.isPresent() || type.hasKnownAncestors()) {
			for (MethodDecl method : hierarchy.stream().flatMap((owner) -> owner.methods().stream()).toList()) {
				List<Annotation> own = method.annotations()
					.stream()
					.filter((annotation) -> annotation.expand()
						.stream()
						.anyMatch((part) -> part.is(Names.REQUEST_MAPPING)))
					.toList();
				// Of several mappings on one method, Spring takes just one.
				if (own.size() == 1 && !own.get(0).type().inProject()
						&& handlers.stream().noneMatch((other) -> other.method().hasSignatureOf(method))) {
					handlers.add(new Handler(bean, method, own.get(0), request(shared, own.get(0))));
				}
			}
		}
		return handlers;
	}

	/** A text that is equal for mappings that Spring takes to be equal. */
	private static String request(Optional<Annotation> shared, Annotation own) {
		List<Annotation> all = Stream.concat(shared.stream(), own.expand().stream()).toList();
		Set<String> paths = new TreeSet<>();
		paths(shared).forEach((prefix) -> paths(Optional.of(own))
			.forEach((path) -> paths.add(("/" + prefix + (path.isEmpty() ? "" : "/" + path)).replaceAll("/+", "/"))));
		StringBuilder request = new StringBuilder(
				String.join(" ", values(all, "method")) + " " + String.join(" ", paths));
		for (String attribute : List.of("params", "headers", "consumes", "produces", "version")) {
			Set<String> values = values(all, attribute);
			request.append(values.isEmpty() ? "" : " " + attribute + " " + values);
		}
		return request.toString().strip();
	}

	private static List<String> paths(Optional<Annotation> mapping) {
		List<String> paths = mapping.stream()
			.flatMap((annotation) -> annotation.values("value", "path").stream())
			.map(Roles::nameOf)
			.toList();
		return paths.isEmpty() ? List.of("") : paths;
	}

	private static Set<String> values(List<Annotation> annotations, String attribute) {
		return annotations.stream()
			.flatMap((annotation) -> annotation.constants(attribute).stream())
			.collect(Collectors.toCollection(TreeSet::new));
	}

	private static void report(Handler earlier, Handler later, boolean certain, Reporter reporter) {
		boolean together = earlier.bean().coexistsWith(later.bean()) == Match.YES;
		if (!reporter.isSuppressedAt(earlier.method().site())) {
			reporter.add(later.method().site().at(later.annotation().line()), later.request(), certain && together,
					later.request() + " is already mapped to " + earlier.method() + "() ("
							+ earlier.method().site().location() + "), so Spring does not start."
							+ Wording.doubt(together),
					"Change the path or the method of one of the two.");
		}
	}

	/**
	 * A method that takes requests.
	 *
	 * @param bean its controller
	 * @param method the method
	 * @param annotation its mapping, as written
	 * @param request what it takes
	 */
	private record Handler(Bean bean, MethodDecl method, Annotation annotation, String request) {

	}

}
