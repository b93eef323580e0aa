package dev.beanwright.conventions.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.LombokConfig;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * The constructors and setters that Lombok would write for a class.
 */
public final class Lombok {

	private static final String ALL_ARGS = "lombok.AllArgsConstructor";

	private static final String REQUIRED_ARGS = "lombok.RequiredArgsConstructor";

	private static final String NO_ARGS = "lombok.NoArgsConstructor";

	private static final String DATA = "lombok.Data";

	private static final String SETTER = "lombok.Setter";

	private static final String VALUE = "lombok.Value";

	private final TypeDecl type;

	private @Nullable LombokConfig config;

	public Lombok(TypeDecl type) {
		this.type = type;
	}

	public static boolean hasSetter(VariableDecl field) {
		Annotation own = field.annotation(SETTER);
		boolean asked = (own != null)
				? own.values("value").stream().noneMatch((level) -> level.identity().equals("NONE"))
				: field.owner().has(SETTER, DATA);
		return asked && !field.isFinal();
	}

	public static boolean hasInjectedSetter(VariableDecl field) {
		return Stream.of(field, field.owner()).anyMatch((on) -> marksForInjection(on.annotation(SETTER), "onMethod"))
				&& !field.isFinal();
	}

	/** The annotations that Lombok puts on a field's setter and on its parameter. */
	static Stream<Annotation> setterMarks(VariableDecl field) {
		return Stream.of(field, field.owner())
			.filter((on) -> field.method() == null)
			.flatMap((on) -> Stream.of("onMethod", "onParam").flatMap((place) -> marks(on.annotation(SETTER), place)));
	}

	/** Whether the constructor's parameter for this field gets a lazy proxy. */
	boolean isLazyArgument(VariableDecl field) {
		return (field.has(Names.LAZY) && config().copies(Names.LAZY)) || this.type.annotations()
			.stream()
			.flatMap((annotation) -> marks(annotation, "onConstructor"))
			.anyMatch((mark) -> mark.is(Names.LAZY));
	}

	/** The fields that each constructor of Lombok's takes. */
	public Set<List<VariableDecl>> constructors() {
		return this.type.annotations()
			.stream()
			.flatMap(this::constructor)
			.collect(Collectors.toCollection(LinkedHashSet::new));
	}

	private Stream<List<VariableDecl>> constructor(Annotation annotation) {
		boolean implied = this.type.constructors().isEmpty() && !writesConstructor();
		if (annotation.is(ALL_ARGS, REQUIRED_ARGS) || (implied && annotation.is(DATA, VALUE, "lombok.Builder"))) {
			return Stream.of(fields(annotation.is(REQUIRED_ARGS, DATA)));
		}
		return annotation.is(NO_ARGS) ? Stream.of(List.of()) : Stream.empty();
	}

	public boolean marksConstructor() {
		return this.type.annotations()
			.stream()
			.anyMatch((annotation) -> marksForInjection(annotation, "onConstructor"));
	}

	public boolean makesClassFinal() {
		return this.type.has(VALUE, "lombok.experimental.UtilityClass")
				&& !this.type.has("lombok.experimental.NonFinal");
	}

	boolean writesConstructor() {
		return this.type.has(ALL_ARGS, REQUIRED_ARGS, NO_ARGS);
	}

	/** The fields that Spring fills through a constructor of Lombok's. */
	public List<VariableDecl> injectedFields() {
		for (Annotation annotation : this.type.annotations()) {
			if (marksForInjection(annotation, "onConstructor")) {
				return constructor(annotation).findFirst().orElse(List.of());
			}
		}
		Set<List<VariableDecl>> constructors = constructors();
		return (constructors.size() == 1 && this.type.constructors().isEmpty()) ? constructors.iterator().next()
				: List.of();
	}

	/**
	 * The annotations on a field that Spring needs on the parameter, and will not find.
	 */
	public List<Annotation> dropped(VariableDecl field) {
		return field.annotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.VALUE) || Qualifier.isOne(annotation))
			.filter((annotation) -> !config().copies(annotation.type().name()))
			.toList();
	}

	private List<VariableDecl> fields(boolean requiredOnly) {
		return this.type.fields()
			.stream()
			.filter((field) -> !field.isStatic() && !(field.isInitialized() && (requiredOnly || isFinal(field))))
			.filter((field) -> !requiredOnly || isFinal(field) || field.has("lombok.NonNull"))
			.toList();
	}

	public boolean isFinal(VariableDecl field) {
		Annotation defaults = this.type.annotation("lombok.experimental.FieldDefaults");
		return field.isFinal() || (!field.has("lombok.experimental.NonFinal") && (this.type.has(VALUE)
				|| (defaults != null && defaults.texts("makeFinal").contains("true")) || config().makesFieldsFinal()));
	}

	private LombokConfig config() {
		if (this.config == null) {
			this.config = LombokConfig.of(this.type.file().location());
		}
		return this.config;
	}

	private static boolean marksForInjection(@Nullable Annotation annotation, String attribute) {
		return marks(annotation, attribute)
			.anyMatch((mark) -> mark.is(Names.AUTOWIRED, Names.JAKARTA_INJECT, Names.JAVAX_INJECT));
	}

	// Written either as onMethod_ = @Autowired or as onMethod = @__(@Autowired).
	private static Stream<Annotation> marks(@Nullable Annotation annotation, String attribute) {
		return Stream.ofNullable(annotation)
			.flatMap((outer) -> outer.nested(attribute, attribute + "_").stream())
			.flatMap((nested) -> Stream.concat(Stream.of(nested), nested.nested("value").stream()));
	}

}
