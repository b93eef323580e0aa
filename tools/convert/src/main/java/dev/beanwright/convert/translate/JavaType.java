package dev.beanwright.convert.translate;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import org.springframework.util.ClassUtils;

/**
 * A type as source code must spell it.
 *
 * @param raw its erasure
 * @param arguments its type arguments, or those of an array's component
 * @param form how it stands as a type argument
 */
record JavaType(Class<?> raw, List<JavaType> arguments, Form form) {

	static final JavaType OBJECT = of(Object.class);

	static final JavaType ANY = OBJECT.in(Form.EXTENDS);

	static JavaType of(Class<?> raw, JavaType... arguments) {
		return new JavaType(raw, List.of(arguments), Form.EXACT);
	}

	static JavaType of(Type type, Map<Type, JavaType> variables) {
		if (type instanceof ParameterizedType generic) {
			return new JavaType((Class<?>) generic.getRawType(),
					Stream.of(generic.getActualTypeArguments()).map((one) -> of(one, variables)).toList(), Form.EXACT);
		}
		if (type instanceof GenericArrayType array) {
			JavaType component = of(array.getGenericComponentType(), variables);
			return new JavaType(component.raw.arrayType(), component.arguments, Form.EXACT);
		}
		if (type instanceof WildcardType wildcard) {
			return (wildcard.getLowerBounds().length > 0) ? of(wildcard.getLowerBounds()[0], variables).in(Form.SUPER)
					: of(wildcard.getUpperBounds()[0], variables).in(Form.EXTENDS);
		}
		if (type instanceof TypeVariable<?> variable) {
			JavaType known = variables.get(variable);
			return (known != null) ? known : of(erasure(variable)).in(Form.FREE);
		}
		return of((Class<?>) type);
	}

	private static Class<?> erasure(Type type) {
		if (type instanceof TypeVariable<?> variable) {
			return erasure(variable.getBounds()[0]);
		}
		return (Class<?>) ((type instanceof ParameterizedType generic) ? generic.getRawType() : type);
	}

	/** The type of a new object, for whose type arguments XML has no say. */
	static JavaType instanceOf(Class<?> type) {
		boolean simple = Stream.of(type.getTypeParameters())
			.allMatch((variable) -> variable.getBounds().length == 1 && variable.getBounds()[0] instanceof Class);
		return new JavaType(type,
				Stream.of(type.getTypeParameters())
					.filter((variable) -> simple)
					.map((one) -> of(one, Map.of()))
					.toList(),
				Form.EXACT);
	}

	JavaType in(Form newForm) {
		return new JavaType(this.raw, this.arguments, newForm);
	}

	JavaType exact() {
		return in(Form.EXACT);
	}

	JavaType boxed() {
		return new JavaType(ClassUtils.resolvePrimitiveIfNecessary(this.raw), this.arguments, this.form);
	}

	JavaType component() {
		return new JavaType(this.raw.getComponentType(), this.arguments, Form.EXACT);
	}

	/** What the type variables of its class and supertypes stand for. */
	Map<Type, JavaType> variables() {
		Map<Type, JavaType> variables = new HashMap<>();
		for (int index = 0; index < this.arguments.size() && !this.raw.isArray(); index++) {
			variables.put(this.raw.getTypeParameters()[index], this.arguments.get(index));
		}
		Stream.concat(Stream.ofNullable(this.raw.getGenericSuperclass()), Stream.of(this.raw.getGenericInterfaces()))
			.forEach((parent) -> variables.putAll(of(parent, variables).variables()));
		return variables;
	}

	/** A type argument of one of its supertypes, such as a list's element. */
	JavaType argument(Class<?> supertype, int index) {
		return of(supertype.getTypeParameters()[index], variables());
	}

	/**
	 * With wildcards for what is unknown, so that Spring matches it as loosely as XML.
	 */
	JavaType published() {
		return new JavaType(this.raw, this.arguments.stream().map((one) -> one.has(Form.FREE) ? ANY : one).toList(),
				Form.EXACT);
	}

	private boolean has(Form wanted) {
		return this.form == wanted || this.arguments.stream().anyMatch((one) -> one.has(wanted));
	}

	boolean isUnknown() {
		return this.form == Form.FREE || equals(ANY);
	}

	boolean isWildcard() {
		return this.form == Form.EXTENDS || this.form == Form.SUPER;
	}

	/** Whether an injection point of this type takes a bean of the other. */
	boolean accepts(JavaType other) {
		if (!ClassUtils.isAssignable(this.raw, other.raw)) {
			return false;
		}
		if (this.raw.isArray()) {
			return component().accepts(other.component());
		}
		return IntStream.range(0, this.arguments.size()).allMatch((index) -> {
			JavaType wanted = this.arguments.get(index);
			JavaType actual = other.argument(this.raw, index);
			return actual.isUnknown()
					|| ((wanted.form != Form.EXTENDS) ? wanted.exact().equals(actual.exact()) : wanted.accepts(actual));
		});
	}

	/** Whether the compiler lets a value of the other type be assigned to this one. */
	boolean takes(JavaType other) {
		return accepts(other)
				&& IntStream.range(0, this.raw.isArray() ? 0 : this.arguments.size()).allMatch((index) -> {
					JavaType wanted = this.arguments.get(index);
					JavaType actual = other.argument(this.raw, index);
					return wanted.isWildcard() ? wanted.raw.isAssignableFrom(actual.raw) : wanted.raw == actual.raw;
				});
	}

	Stream<Class<?>> classes() {
		return Stream.concat(Stream.of(this.raw), this.arguments.stream().flatMap(JavaType::classes));
	}

	boolean isRaw() {
		return this.raw.isArray() ? component().isRaw()
				: this.arguments.isEmpty() && this.raw.getTypeParameters().length > 0;
	}

	boolean hasRawArgument() {
		return this.arguments.stream().anyMatch((one) -> one.isRaw() || one.hasRawArgument());
	}

	/** Its name, with wildcards in place of missing type arguments. */
	TypeName name() {
		if (this.raw.isArray()) {
			return ArrayTypeName.of(component().name());
		}
		return (isRaw()
				? new JavaType(this.raw, Collections.nCopies(this.raw.getTypeParameters().length, ANY), Form.EXACT)
				: exact())
			.nameAsIs();
	}

	TypeName nameAsIs() {
		TypeName name = TypeName.get(this.raw);
		if (this.raw.isArray()) {
			name = ArrayTypeName.of(component().nameAsIs());
		}
		else if (!this.arguments.isEmpty()) {
			name = ParameterizedTypeName.get(ClassName.get(this.raw),
					this.arguments.stream().map(JavaType::nameAsIs).toArray(TypeName[]::new));
		}
		return switch (this.form) {
			case EXTENDS -> WildcardTypeName.subtypeOf(name);
			case SUPER -> WildcardTypeName.supertypeOf(name);
			case EXACT, FREE -> name;
		};
	}

	enum Form {

		EXACT, EXTENDS, SUPER,

		/** A type variable that nothing sets, written as its bound. */
		FREE

	}

}
