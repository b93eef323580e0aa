package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.palantir.javapoet.CodeBlock;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.spring.Classes;

/**
 * Writes lists, sets, arrays, maps and properties as the classes that Spring would pass:
 * changeable, and in the written order.
 */
final class Containers {

	private static final int MOST_INLINE = 8;

	/** What Spring's editors make for an interface. */
	private static final Map<Class<?>, Class<?>> EDITOR_DEFAULTS = Map.of(List.class, ArrayList.class, Set.class,
			LinkedHashSet.class, SortedSet.class, TreeSet.class, Collection.class, LinkedHashSet.class, SortedMap.class,
			TreeMap.class);

	private final Knowledge known;

	private final Body body;

	private final Values values;

	Containers(Knowledge known, Body body, Values values) {
		this.known = known;
		this.body = body;
		this.values = values;
	}

	/** Whether Spring may convert the elements of such an object for such a target. */
	static boolean needsConversion(JavaType target, JavaType actual) {
		boolean container = Collection.class.isAssignableFrom(target.raw()) || Map.class.isAssignableFrom(target.raw());
		return container && IntStream.range(0, target.arguments().size())
			.anyMatch((index) -> !target.arguments()
				.get(index)
				.raw()
				.isAssignableFrom(actual.argument(target.raw(), index).raw()));
	}

	/** The bean that a {@code util} element defines. */
	Expression util(BeanDefinition definition, JavaType type, String hint) {
		Object content = Parts.utilContent(definition);
		Optional<Class<?>> stated = definition.getPropertyValues()
			.stream()
			.filter((property) -> property.getName().startsWith("target"))
			.findFirst()
			.map((property) -> this.known.catalogue().load(String.valueOf(property.getValue())));
		if (stated.isEmpty()) {
			return this.values.translate(content, type, hint);
		}
		Class<?> implementation = stated.get();
		MustStay.when(
				!Classes.isJdks(implementation) || implementation.getTypeParameters().length != type.arguments().size(),
				"Its collection class " + implementation.getName() + " is not one of the JDK's generic ones.");
		return (content instanceof Map<?, ?> map) ? entries(map, implementation, type, hint)
				: elements(new ArrayList<>((Collection<?>) content), implementation, type, hint);
	}

	Expression sequence(Object value, JavaType target, String hint) {
		List<?> elements = (value instanceof Collection<?> collection) ? new ArrayList<>(collection)
				: List.of((Object[]) value);
		Class<?> own = this.known.types().ofValue(value).orElseThrow().raw();
		if (target.raw().isArray() || (own.isArray() && target.raw() == Object.class)) {
			MustStay.when(
					value instanceof Set
							&& elements.stream().map(Parts::text).filter(Objects::nonNull).anyMatch(Texts::isDynamic),
					"Whether the set for '" + hint + "' holds a value twice is not known until the start.");
			return array(elements, (target.raw().isAssignableFrom(own) && own.isArray()) ? JavaType.of(own) : target,
					hint);
		}
		return elements(elements, implementation(own, target.raw(), hint), target, hint);
	}

	/** The class that Spring passes a collection or a map of its own class as. */
	private static Class<?> implementation(Class<?> own, Class<?> target, String hint) {
		if (target.isAssignableFrom(own)) {
			return own;
		}
		Class<?> type = EDITOR_DEFAULTS.getOrDefault(target, target);
		boolean sameKind = Map.class.isAssignableFrom(own) ? Map.class.isAssignableFrom(type)
				: List.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type);
		MustStay.when(
				!sameKind || !Classes.isJdks(type) || !ClassUtils.hasConstructor(type)
						|| type.getTypeParameters().length == 0,
				"Spring converts the collection for '" + hint + "' to " + target.getSimpleName() + ".");
		return type;
	}

	private Expression array(List<?> elements, JavaType target, String hint) {
		JavaType component = target.component();
		List<String> texts = elements.stream().map(Parts::text).filter(Objects::nonNull).toList();
		if (Resource.class.isAssignableFrom(component.raw())
				&& texts.stream().anyMatch((text) -> text.matches("(?s).*[*?{].*"))) {
			return resources(elements, texts, target, hint);
		}
		CodeBlock all = translate(elements, component, hint).stream()
			.map(Expression::code)
			.collect(CodeBlock.joining(",$W"));
		if (!target.arguments().stream().allMatch(JavaType.ANY::equals)) {
			this.body.unchecked();
		}
		return Expression.of(target.raw(), elements.isEmpty() ? "new $T {$L}" : "new $T { $L }",
				this.body.use(JavaType.of(target.raw())).name(), all);
	}

	private List<Expression> translate(List<?> elements, JavaType type, String hint) {
		List<String> labels = Labels.of(elements);
		return IntStream.range(0, elements.size())
			.mapToObj((index) -> this.body.labelling(labels.get(index),
					() -> this.values.translate(elements.get(index), type, singular(hint))))
			.toList();
	}

	// Each location may stand for many resources, so Spring has to see them together.
	private Expression resources(List<?> elements, List<String> texts, JavaType target, String hint) {
		MustStay.when(
				texts.size() < elements.size() || (texts.size() > 1 && texts.stream().anyMatch(Texts::isExpression)),
				"The resources for '" + hint + "' mix patterns with beans or expressions.");
		return this.body.value(hint, target,
				(texts.size() > 1) ? texts.stream()
					.map((text) -> "'" + text.replace("'", "''") + "'")
					.collect(Collectors.joining(", ", "#{{", "}}")) : texts.get(0));
	}

	private Expression elements(List<?> elements, Class<?> implementation, JavaType target, String hint) {
		JavaType element = argument(target, Iterable.class, 0);
		List<Expression> all = translate(elements, element, hint);
		if (all.isEmpty()) {
			return Expression.of(implementation, "new $T<>()", implementation);
		}
		boolean copies = ClassUtils.hasConstructor(implementation, Collection.class);
		if (copies && all.size() <= MOST_INLINE
				&& all.stream().noneMatch((one) -> one.type().isArray() || one.equals(Expression.NULL))) {
			CodeBlock factory = all.stream().anyMatch(Expression::nullable) ? CodeBlock.of("$T.asList", Arrays.class)
					: CodeBlock.of("$T.of", List.class);
			return Expression.of(implementation, "new $T<>($L($L))", implementation, factory,
					all.stream().map(Expression::code).collect(CodeBlock.joining(",$W")));
		}
		Expression variable = declare(implementation, target, hint, element);
		all.forEach((one) -> this.body.add("$L.add($L)", variable.code(), one.code()));
		return variable;
	}

	Expression map(Map<?, ?> map, JavaType target, String hint) {
		if (map instanceof Properties || target.raw() == Properties.class) {
			return properties(map, target, hint);
		}
		return entries(map, implementation(LinkedHashMap.class, target.raw(), hint), target, hint);
	}

	private Expression entries(Map<?, ?> map, Class<?> implementation, JavaType target, String hint) {
		JavaType key = argument(target, Map.class, 0);
		JavaType value = argument(target, Map.class, 1);
		Expression variable = declare(implementation, target, hint, key, value);
		map.forEach((one, other) -> put(variable, one, key, other, value));
		return variable;
	}

	private void put(Expression map, @Nullable Object key, JavaType keyType, @Nullable Object value,
			JavaType valueType) {
		String label = Labels.ofKey(key);
		Expression keyCode = this.body.labelling(label, () -> this.values.translate(key, keyType, "key"));
		Expression valueCode = this.body.labelling(label,
				() -> this.values.translate(value, valueType, label.isEmpty() ? "value" : label));
		this.body.add("$L.put($L,$W$L)", map.code(), keyCode.code(), valueCode.code());
	}

	private Expression properties(Map<?, ?> map, JavaType target, String hint) {
		MustStay.when(
				!target.raw().isAssignableFrom(Properties.class)
						|| !target.arguments().stream().allMatch((one) -> one.raw().isAssignableFrom(String.class)),
				"Spring converts the properties for '" + hint + "' to " + target.name() + ".");
		Expression variable = Expression.of(Properties.class, "$N", this.body.variable(hint));
		this.body.add("$T $L = new $T()", Properties.class, variable.code(), Properties.class);
		map.entrySet()
			.stream()
			.sorted(Comparator.comparing((entry) -> Objects.toString(Parts.text(entry.getKey()))))
			.forEachOrdered(
					(entry) -> put(variable, entry.getKey(), JavaType.OBJECT, entry.getValue(), JavaType.OBJECT));
		return target.takes(JavaType.of(Properties.class)) ? variable : this.body.castToRaw(variable, target.raw());
	}

	private Expression declare(Class<?> implementation, JavaType target, String hint, JavaType... arguments) {
		Class<?> declared = Stream.<Class<?>>of(List.class, Set.class, Map.class)
			.filter((type) -> type.isAssignableFrom(implementation) && target.raw().isAssignableFrom(type))
			.findFirst()
			.orElse(implementation);
		String variable = this.body.variable(hint);
		this.body.add("$T $N = new $T<>()", this.body.use(JavaType.of(declared, arguments)).name(), variable,
				implementation);
		return Expression.of(declared, "$N", variable);
	}

	private static JavaType argument(JavaType target, Class<?> supertype, int index) {
		return target.argument(supertype, index).exact();
	}

	private static String singular(String plural) {
		return plural.replaceFirst("ies$", "y").replaceFirst("(?<=[^su])s$", "");
	}

}
