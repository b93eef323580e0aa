package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.Verdict;
import dev.beanwright.wiring.recording.Definitions;

/**
 * Follows classes as the container would have, and collects the definitions that it never
 * made. What a class holds or imports is kept out by whatever kept the class out.
 */
final class Walk {

	private final List<Missed> missed = new ArrayList<>();

	private final Set<String> visited;

	private final Conditions conditions;

	private final ClassFiles files;

	private final Territory territory;

	/**
	 * Starts a walk.
	 * @param accountedFor the classes that are beans, or have been walked before
	 */
	Walk(Conditions conditions, Territory territory, Set<String> accountedFor) {
		this.conditions = conditions;
		this.files = conditions.files();
		this.territory = territory;
		this.visited = new HashSet<>(accountedFor);
	}

	List<Missed> missed() {
		return this.missed;
	}

	Set<String> visited() {
		return this.visited;
	}

	/** Looks into a class that is a bean. */
	void present(AnnotationMetadata type) {
		for (MethodMetadata method : this.files.beanMethods(type.getClassName())) {
			String source = Definitions.sourceOf(method);
			if (!this.conditions.wasRegistered(source)) {
				List<Verdict> causes = this.conditions.refusing(method, source);
				add(method, causes.isEmpty() ? this.conditions.suspected(method, source) : causes);
			}
		}
		nestedIn(type).forEach((member) -> offered(member, null));
	}

	/**
	 * Looks into a class that the container came across, and did not take.
	 * @param otherwise the cause, should no profile or condition be one
	 */
	void offered(AnnotationMetadata type, @Nullable String otherwise) {
		String name = type.getClassName();
		if (this.visited.contains(name)) {
			return;
		}
		List<Verdict> causes = this.conditions.refusing(type, name);
		if (causes.isEmpty() && !this.conditions.wasRegistered(name)) {
			causes = this.conditions.suspected(type, name);
		}
		if (causes.isEmpty() && otherwise != null) {
			causes = List.of(new Verdict(name, otherwise));
		}
		if (!causes.isEmpty()) {
			absent(type, causes);
		}
	}

	/** Looks into a class that the container never came across. */
	void unseen(AnnotationMetadata type, String cause) {
		absent(type, List.of(new Verdict(type.getClassName(), cause)));
	}

	private void absent(AnnotationMetadata type, List<Verdict> above) {
		String name = type.getClassName();
		if (!this.visited.add(name)) {
			return;
		}
		List<Verdict> causes = withOwn(above, type, name);
		add(beanNameOf(type), name, name, causes);
		this.files.beanMethods(name)
			.forEach((method) -> add(method, withOwn(causes, method, Definitions.sourceOf(method))));
		Stream<AnnotationMetadata> imported = ClassFiles.classesIn(type, Import.class)
			.stream()
			.flatMap((each) -> this.files.read(each).stream());
		Stream.concat(nestedIn(type), imported.filter(Walk::isConfiguration)).forEach((each) -> absent(each, causes));
	}

	private List<Verdict> withOwn(List<Verdict> above, AnnotatedTypeMetadata element, String source) {
		return Stream.concat(above.stream(), this.conditions.refusing(element, source).stream()).distinct().toList();
	}

	private Stream<AnnotationMetadata> nestedIn(AnnotationMetadata type) {
		return Stream.of(isComponent(type) ? type.getMemberClassNames() : new String[0])
			.flatMap((member) -> this.files.read(member).stream())
			.filter(Walk::isConfiguration);
	}

	private void add(MethodMetadata method, List<Verdict> causes) {
		if (!causes.isEmpty()) {
			add(Definitions.beanNameOf(method), method.getReturnTypeName(), Definitions.sourceOf(method), causes);
		}
	}

	private void add(String name, String type, String source, List<Verdict> causes) {
		this.missed.add(new Missed(new Absence(name, type, source, this.territory.holds(source), causes),
				this.files.beanTypes(type)));
	}

	static boolean isComponent(AnnotationMetadata type) {
		return type.isAnnotated(Component.class.getName()) || type.isAnnotated("jakarta.inject.Named");
	}

	private static boolean isConfiguration(AnnotationMetadata type) {
		return !type.isInterface() && (isComponent(type) || type.hasAnnotatedMethods(Bean.class.getName()));
	}

	static String beanNameOf(AnnotationMetadata type) {
		return type.getAnnotations()
			.get(Component.class)
			.getValue(MergedAnnotation.VALUE, String.class)
			.filter(StringUtils::hasText)
			.orElseGet(() -> StringUtils.uncapitalizeAsProperty(ClassUtils.getShortName(type.getClassName())));
	}

}
