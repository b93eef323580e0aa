package dev.beanwright.convert.translate;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.util.StringUtils;
import org.w3c.dom.Comment;

import dev.beanwright.convert.translate.BeanMethod.Input;

/**
 * The statements and parameters of one {@code @Bean} method, as they are collected.
 * Parameters stand in the order in which XML would have resolved them.
 */
final class Body {

	/** The JVM allows 255 slots, and a long or a double takes two. */
	private static final int MOST_PARAMETERS = 250;

	/** A reader can keep {@code store} and {@code store2} apart, but hardly more. */
	private static final int MOST_NAMESAKES = 2;

	private final CodeBlock.Builder code = CodeBlock.builder();

	private final List<Input> inputs = new ArrayList<>();

	private final Set<String> variables = new HashSet<>();

	private final Set<Class<?>> thrown = new LinkedHashSet<>();

	private final Set<String> warnings = new TreeSet<>();

	private final Set<Comment> written = new HashSet<>();

	private final Knowledge known;

	/** What tells the element being written from the others of its collection. */
	private String label = "";

	/** What the object being written is called. */
	private String owner = "";

	Body(Knowledge known) {
		this.known = known;
	}

	Expression labelling(String newLabel, Supplier<Expression> writer) {
		String outer = this.label;
		this.label = newLabel.isEmpty() ? outer : newLabel;
		Expression result = writer.get();
		this.label = outer;
		return result;
	}

	Expression within(String newOwner, Supplier<Expression> writer) {
		String outer = this.owner;
		this.owner = newOwner;
		Expression result = writer.get();
		this.owner = outer;
		return result;
	}

	String labelled(String hint) {
		return joined(this.label, hint);
	}

	private static String joined(String first, String second) {
		String start = Words.className(first);
		String end = Words.className(second);
		if (first.isEmpty() || end.startsWith(start)) {
			return StringUtils.uncapitalize(Words.identifier(second));
		}
		return Words.identifier(StringUtils.uncapitalize(start.endsWith(end) ? start : start + end));
	}

	/** A name of its own for something that the XML gives no name. */
	String variable(String hint) {
		String name = labelled(hint);
		String longer = joined(this.owner, name);
		return parameter((this.variables.contains(name) && !this.variables.contains(longer)) ? longer : name);
	}

	/** The name itself, as far as possible. */
	String parameter(String name) {
		String stem = StringUtils.uncapitalize(Words.identifier(name));
		String result = Words.unique(stem, this.variables::add);
		MustStay.when(result.equals(stem + (MOST_NAMESAKES + 1)),
				"Its Java would be harder to read than the XML, with variables such as " + stem + "2 and " + result
						+ ".");
		return result;
	}

	/** Whether some parameter is a bean, or an expression that may name one. */
	boolean takesBeans() {
		return this.inputs.stream()
			.map((input) -> input.spec().annotations().toString())
			.anyMatch((annotations) -> !annotations.contains(Value.class.getName()) || Texts.isExpression(annotations));
	}

	void add(String format, Object... arguments) {
		this.code.addStatement(format, arguments);
	}

	/** Writes the comments that are not written yet. */
	void comment(List<Comment> comments) {
		comments.stream()
			.filter(this.written::add)
			.flatMap((comment) -> Words.lines(comment.getData()).stream())
			// The compiler decodes an escape even in a comment.
			.forEach((line) -> this.code.add("$L\n", ("// " + line.replace("\\u", "\\u005cu")).strip()));
	}

	boolean hasWritten(Comment comment) {
		return this.written.contains(comment);
	}

	Expression input(String name, JavaType type, @Nullable String qualifier, List<AnnotationSpec> annotations) {
		MustStay.when(this.inputs.size() >= MOST_PARAMETERS, "It needs more parameters than a method can have.");
		this.inputs.add(new Input(ParameterSpec.builder(use(type).name(), name).addAnnotations(annotations).build(),
				qualifier));
		return new Expression(CodeBlock.of("$N", name), type.raw(), qualifier == null && !type.raw().isPrimitive());
	}

	/**
	 * A parameter whose text Spring resolves, evaluates and converts, as it did in XML.
	 */
	Expression value(String hint, JavaType type, String text) {
		return valueAs(variable(hint), type, text);
	}

	Expression valueAs(String name, JavaType type, String text) {
		MustStay.when(Injections.isOptional(type.raw()),
				"Spring ignores @Value on a parameter of type " + type.raw().getSimpleName() + ".");
		return input(name, type, null,
				List.of(AnnotationSpec.builder(Value.class).addMember("value", Texts.string(text)).build()));
	}

	/** The parameter that already takes this bean as this type. */
	Optional<Expression> existing(String qualifier, JavaType type) {
		return this.inputs.stream()
			.filter((input) -> qualifier.equals(input.qualifier()) && input.spec().type().equals(type.name()))
			.map((input) -> Expression.of(type.raw(), "$N", input.spec().name()))
			.findFirst();
	}

	/** Checks that the code may name this type. */
	JavaType use(JavaType type) {
		this.known.requireVisible(type);
		if (type.hasRawArgument()) {
			this.warnings.add("rawtypes");
		}
		return type;
	}

	void calls(Executable executable) {
		this.known.requireVisible(executable);
		Stream.of(executable.getExceptionTypes())
			.filter((type) -> !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type))
			.forEach((type) -> this.thrown.add(this.known.isVisible(type) ? type : Exception.class));
	}

	/** Notes that the code has to go round the compiler's check of type arguments. */
	void unchecked() {
		this.warnings.addAll(List.of("rawtypes", "unchecked"));
	}

	Expression castToRaw(Expression expression, Class<?> type) {
		unchecked();
		return Expression.of(type, "($T) $L", type, expression.code());
	}

	List<Input> inputs() {
		return this.inputs;
	}

	Set<String> warnings() {
		return this.warnings;
	}

	MethodSpec.Builder toMethod(String name) {
		MethodSpec.Builder method = MethodSpec.methodBuilder(name).addCode(this.code.build());
		this.thrown.stream()
			.filter((type) -> this.thrown.stream().noneMatch((other) -> other != type && other.isAssignableFrom(type)))
			.forEach(method::addException);
		return method;
	}

}
