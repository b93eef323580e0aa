package dev.beanwright.convert.translate;

import java.lang.invoke.MethodType;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import com.palantir.javapoet.CodeBlock;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates a value of a definition into an expression of the type that its target
 * takes.
 */
final class Values {

	private final Knowledge known;

	private final Item item;

	private final Body body;

	private final References references;

	private final InnerBeans innerBeans;

	private final Containers collections;

	Values(Knowledge known, Item item, Body body, References references, InnerBeans innerBeans) {
		this.known = known;
		this.item = item;
		this.body = body;
		this.references = references;
		this.innerBeans = innerBeans;
		this.collections = new Containers(known, body, this);
	}

	Containers collections() {
		return this.collections;
	}

	Expression translate(@Nullable Object value, JavaType target, String hint) {
		String text = Parts.text(value);
		if (value == null || Parts.isNull(value)) {
			MustStay.when(target.raw().isPrimitive() || target.raw() == Optional.class,
					"Spring does not pass null to '" + hint + "' as it is.");
			return Expression.NULL;
		}
		if (Parts.inner(value) != null) {
			return this.innerBeans.translate(value, target, hint);
		}
		if (value instanceof RuntimeBeanReference reference) {
			MustStay.when(reference.isToParent(), "Java has no way to ask for a bean of the parent context alone.");
			return this.references.to(reference.getBeanName(), target);
		}
		MustStay.when(
				value instanceof RuntimeBeanNameReference idref && !this.known.catalogue().isInUse(idref.getBeanName()),
				"Its idref names no bean of these files, and only XML checks that at the start.");
		if (text != null) {
			return text(text, textType(value, text, target, hint), hint);
		}
		if (value instanceof Map<?, ?> map) {
			return this.collections.map(map, target, hint);
		}
		if (value instanceof Collection || value instanceof String[]) {
			return this.collections.sequence(value, target, hint);
		}
		// A namespace's parser puts ready-made objects into its definitions.
		MustStay.when(!Texts.hasLiteral(value.getClass()) && !(value instanceof Enum),
				"'" + hint + "' is a " + value.getClass().getName() + ", which has no form in source code.");
		Class<?> type = (value instanceof Enum<?> constant) ? constant.getDeclaringClass() : value.getClass();
		return text((value instanceof Enum<?> constant) ? constant.name() : value.toString(),
				target.raw().isAssignableFrom(type) ? JavaType.of(type) : target, hint);
	}

	private JavaType textType(Object value, String text, JavaType target, String hint) {
		if (value instanceof TypedStringValue typed && StringUtils.hasText(typed.getTargetTypeName())) {
			Class<?> stated = this.known.catalogue().load(typed.getTargetTypeName());
			MustStay.when(stated != String.class && !ClassUtils.isAssignable(target.raw(), stated),
					"'" + hint + "' is converted twice: to " + stated.getSimpleName() + ", then to "
							+ target.raw().getSimpleName() + ".");
			if (stated != String.class) {
				return (target.boxed().raw() != JavaType.of(stated).boxed().raw()) ? JavaType.of(stated).boxed()
						: target;
			}
		}
		return (target.raw().isAssignableFrom(String.class) && !Texts.isExpression(text)) ? JavaType.of(String.class)
				: target;
	}

	private Expression text(String text, JavaType type, String hint) {
		Conversions conversions = this.known.conversions();
		Class<?> raw = type.raw();
		if (text.contains("${")) {
			requirePlaceholders(raw);
		}
		boolean changeable = !BeanUtils.isSimpleValueType(raw) && !raw.isArray() && !Classes.isSprings(raw)
				&& !Classes.isJdks(raw);
		MustStay.when(changeable && !Texts.isExpression(text) && isCreatedRepeatedly(),
				"XML converts '" + hint + "' once, and gives all instances the same " + raw.getSimpleName() + ".");
		if (Texts.isDynamic(text) || conversions.edit(text) || conversions.give(raw)) {
			return this.body.value(hint, type, text);
		}
		if (raw == String[].class && !text.isBlank()) {
			return Expression.of(raw, "new String[] { $L }",
					Stream.of(StringUtils.commaDelimitedListToStringArray(text))
						.map((one) -> Texts.string(one.trim()))
						.collect(CodeBlock.joining(",$W")));
		}
		if (raw == String.class) {
			return new Expression(Texts.string(text), raw, false);
		}
		if (Texts.hasLiteral(raw)) {
			Object converted = Texts.convert(text, raw);
			return (converted != null)
					? new Expression(Texts.literal(converted), MethodType.methodType(raw).unwrap().returnType(), false)
					: Expression.NULL;
		}
		if (Texts.isConstant(text, raw)) {
			return Expression.of(raw, "$T.$N", this.body.use(type).raw(), text.trim());
		}
		if (raw == Class.class && this.known.catalogue().isPresent(text.trim())) {
			Class<?> named = this.known.catalogue().load(text.trim());
			if (this.known.isVisible(named) && type.takes(JavaType.of(Class.class, JavaType.of(named).boxed()))) {
				return Expression.of(raw, "$T.class", named);
			}
		}
		return this.body.value(hint, type, text);
	}

	private boolean isCreatedRepeatedly() {
		Catalogue catalogue = this.known.catalogue();
		return catalogue.of(this.item)
			.stream()
			.anyMatch((bean) -> !catalogue.effective(bean.definition()).isSingleton());
	}

	private void requirePlaceholders(Class<?> type) {
		// A resource's location is resolved against the environment in any case.
		boolean resource = Resource.class.isAssignableFrom(type) || Resource[].class.isAssignableFrom(type);
		MustStay.when(!resource && !this.known.surroundings().resolvesPlaceholders(this.item),
				"It has a placeholder, and these files have no configurer for it: XML leaves the text alone, "
						+ "and @Value would not. If a Boot application imports the XML, name the application's class.");
		MustStay.when(
				this.known.catalogue()
					.of(this.item)
					.stream()
					.anyMatch((bean) -> this.known.surroundings()
						.typesOf(bean)
						.contains(BeanDefinitionRegistryPostProcessor.class)),
				"It runs before placeholders are resolved, and may resolve those in its own definition.");
	}

	/** Translates an inner bean, which may take a method of its own. */
	interface InnerBeans {

		Expression translate(Object value, JavaType target, String hint);

	}

}
