package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Set;

import com.palantir.javapoet.TypeSpec;

/**
 * The Java that replaces an element. It is empty for one that needs none.
 *
 * @param subject what to name its class after
 * @param methods its beans
 * @param extras annotations, interfaces, other methods and imported members for its class
 * @param uses the beans that its methods take by qualifier or by type
 */
public record Translation(String subject, List<BeanMethod> methods, TypeSpec extras, Set<String> uses) {

	private static final TypeSpec NO_EXTRAS = extrasBuilder().build();

	static final Translation EMPTY = new Translation("", List.of(), NO_EXTRAS, Set.of());

	static TypeSpec.Builder extrasBuilder() {
		return TypeSpec.classBuilder("Extras");
	}

	static Translation of(List<BeanMethod> methods, Set<String> uses) {
		return new Translation(methods.get(0).method().name(), methods, NO_EXTRAS, uses);
	}

	static Translation of(String subject, TypeSpec.Builder extras) {
		return new Translation(subject, List.of(), extras.build(), Set.of());
	}

	Translation named(String newSubject) {
		return new Translation(newSubject, this.methods, this.extras, this.uses);
	}

	/** Whether it is more than annotations and beans, which any class can take. */
	public boolean needsOwnClass() {
		return !this.extras.superinterfaces().isEmpty() || !this.extras.typeSpecs().isEmpty();
	}

	public boolean isEmpty() {
		return this.subject.isEmpty();
	}

}
