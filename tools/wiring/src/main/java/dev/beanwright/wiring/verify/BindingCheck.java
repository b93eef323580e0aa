package dev.beanwright.wiring.verify;

import java.beans.PropertyDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.origin.Origin;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.env.Environment;
import org.springframework.format.Formatter;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.recording.Names;

/**
 * Has Spring Boot bind and validate each {@code @ConfigurationProperties} bean, on an
 * object that is thrown away.
 */
final class BindingCheck {

	// The binder asks the container for beans of these types.
	private static final List<Class<?>> BINDER_PARTS = List.of(Converter.class, GenericConverter.class,
			ConverterFactory.class, Formatter.class, ConfigurationPropertiesBindHandlerAdvisor.class);

	private static final Pattern KOTLIN_NULL = Pattern
		.compile("Parameter specified as non-null is null: .*, parameter (\\w+)");

	private final List<Failure> failures = new ArrayList<>();

	private final Set<String> parts = new HashSet<>();

	private final Scene scene;

	private final DryFactory factory;

	private final Environment environment;

	private final DataSourceCheck dataSource;

	BindingCheck(Scene scene, List<Subject> beans, Environment environment) {
		this.scene = scene;
		this.factory = scene.factory();
		this.environment = environment;
		this.dataSource = new DataSourceCheck(scene, beans);
		for (Subject bean : beans) {
			if (isPartOfBinder(bean)) {
				this.parts.add(bean.name());
				Optional.ofNullable(bean.definition().getFactoryBeanName()).ifPresent(this.parts::add);
			}
		}
		this.factory.registerSingleton(BindingCheck.class.getName(),
				(ConfigurationPropertiesBindHandlerAdvisor) Persevering::new);
		String processor = ConfigurationPropertiesBindingPostProcessor.BEAN_NAME;
		if (this.factory.containsBeanDefinition(processor)) {
			this.factory.addBeanPostProcessor(this.factory.creating(this.parts::contains,
					() -> this.factory.getBean(processor, BeanPostProcessor.class)));
		}
	}

	private static boolean isPartOfBinder(Subject bean) {
		// Spring Cloud's advisor is made from beans of a type that is nested in it.
		Class<?> outer = (bean.type() != null) ? bean.type().getEnclosingClass() : null;
		return BINDER_PARTS.stream().anyMatch(bean::is)
				|| (outer != null && ConfigurationPropertiesBindHandlerAdvisor.class.isAssignableFrom(outer))
				|| bean.name().equals(EnableConfigurationProperties.VALIDATOR_BEAN_NAME)
				|| bean.name().startsWith("org.springframework.boot.context.");
	}

	/**
	 * Checks a bean, if it has the annotation.
	 * @param injected whether the bean has injected members
	 */
	void check(Subject bean, boolean injected) {
		Class<?> type = bean.type();
		ConfigurationProperties annotation = Stream
			.<@Nullable AnnotatedElement>of(bean.definition().getResolvedFactoryMethod(), type)
			.filter(Objects::nonNull)
			.map((element) -> AnnotatedElementUtils.findMergedAnnotation(element, ConfigurationProperties.class))
			.filter(Objects::nonNull)
			.findFirst()
			.orElse(null);
		if (annotation == null || type == null
				|| !this.factory.containsBean(ConfigurationPropertiesBindingPostProcessor.BEAN_NAME)) {
			return;
		}
		this.failures.clear();
		boolean plain = (bean.definition().getInstanceSupplier() != null)
				? bean.definition().getAttribute(BindMethod.class.getName()) == BindMethod.VALUE_OBJECT
				: bean.isExact() && !injected && hasDefaultConstructor(type);
		if (plain) {
			bindWhole(bean, annotation.prefix());
		}
		else {
			bindSimpleProperties(type, annotation);
			this.scene.ledger()
				.unverified(bean.name(), "its settings need its object, so only their simple types were checked");
		}
		this.failures.forEach((failure) -> report(bean, failure));
	}

	private static boolean hasDefaultConstructor(Class<?> type) {
		return Stream.of(type.getDeclaredConstructors()).anyMatch((each) -> each.getParameterCount() == 0);
	}

	private void bindWhole(Subject bean, String prefix) {
		try {
			Object bound = this.factory.creating(this.parts::contains, () -> this.factory.createUnmanaged(bean.name()));
			if (this.failures.isEmpty()) {
				this.dataSource.check(bound);
			}
		}
		catch (BeansException ex) {
			if (this.failures.isEmpty()) {
				this.failures.add(new Failure(ConfigurationPropertyName.adapt(prefix, '.'), null, null, ex));
			}
		}
	}

	private void bindSimpleProperties(Class<?> type, ConfigurationProperties annotation) {
		for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
			Class<?> wanted = property.getPropertyType();
			// With an overloaded setter or a converter of its own, the type says too
			// little.
			Method setter = property.getWriteMethod();
			if (!annotation.ignoreInvalidFields() && setter != null && ClassUtils.isPrimitiveOrWrapper(wanted)
					&& Stream.of(type.getMethods())
						.filter((each) -> each.getName().equals(setter.getName()))
						.count() == 1) {
				String key = annotation.prefix() + "." + DataObjectPropertyName.toDashedForm(property.getName());
				Binder.get(this.environment)
					.bind(ConfigurationPropertyName.adapt(key, '.'), Bindable.of(wanted),
							new Persevering(BindHandler.DEFAULT));
			}
		}
	}

	private void report(Subject bean, Failure failure) {
		Throwable error = failure.error();
		BindValidationException invalid = Causes.find(error, BindValidationException.class).orElse(null);
		UnboundConfigurationPropertiesException unknown = Causes
			.find(error, UnboundConfigurationPropertiesException.class)
			.orElse(null);
		Matcher required = KOTLIN_NULL.matcher(String.valueOf(Causes.root(error).getMessage()));
		if (Causes.find(error, Wanted.class).isPresent()) {
			this.scene.ledger().unverified(bean.name(), "binding its settings needs an ordinary bean");
		}
		else if (invalid != null) {
			invalid.getValidationErrors()
				.forEach((violation) -> violated(bean, invalid.getValidationErrors().getName(), violation));
		}
		else if (required.matches()) {
			add(bean, failure.name().append(DataObjectPropertyName.toDashedForm(required.group(1))),
					"is not set, and " + nameOf(bean) + " has no default for it", null);
		}
		else if (unknown != null) {
			unknown.getUnboundProperties()
				.forEach((property) -> add(bean, property.getName(),
						"is unknown to " + nameOf(bean) + ", which refuses unknown keys",
						Places.of(property.getOrigin())));
		}
		else if (failure.property() != null && failure.property().getName().equals(failure.name())) {
			add(bean, failure.name(), "cannot be converted to " + Names.shorten(String.valueOf(failure.type())),
					Places.of(failure.property().getOrigin()));
		}
		else {
			add(bean, failure.name(), "is refused by " + nameOf(bean) + " with " + Causes.name(error),
					this.scene.own().placeOf(error));
		}
	}

	private void violated(Subject bean, ConfigurationPropertyName owner, ObjectError violation) {
		String field = (violation instanceof FieldError error)
				? "." + DataObjectPropertyName.toDashedForm(error.getField()) : "";
		add(bean, ConfigurationPropertyName.adapt(owner + field, '.'),
				"breaks the constraint " + violation.getCode() + " of " + nameOf(bean),
				Places.of(Origin.from(violation)));
	}

	private void add(Subject bean, ConfigurationPropertyName name, String problem, @Nullable Place place) {
		boolean madeUp = this.scene.variables()
			.dependentKeys()
			.stream()
			.map((key) -> ConfigurationPropertyName.adapt(key, '.'))
			.anyMatch((key) -> name.equals(key) || name.isAncestorOf(key));
		if (madeUp) {
			this.scene.ledger().unverified("the setting " + name, Scene.NEEDS_VARIABLE);
			return;
		}
		this.scene.ledger()
			.add(bean.name(), new Finding(Rule.INVALID_SETTING, name.toString(),
					"The setting " + name + " " + problem + ".", (place != null) ? place : this.scene.placeOf(bean)));
	}

	private static String nameOf(Subject bean) {
		return (bean.type() != null) ? ClassUtils.getUserClass(bean.type()).getSimpleName() : bean.name();
	}

	private record Failure(ConfigurationPropertyName name, @Nullable ResolvableType type,
			@Nullable ConfigurationProperty property, Throwable error) {
	}

	/**
	 * Notes a failure and lets the binder go on to the next setting.
	 */
	private final class Persevering extends AbstractBindHandler {

		Persevering(BindHandler parent) {
			super(parent);
		}

		@Override
		public @Nullable Object onFailure(ConfigurationPropertyName name, Bindable<?> target, BindContext context,
				Exception error) {
			try {
				return super.onFailure(name, target, context, error);
			}
			catch (Exception ex) {
				// An object that lacks one of its values is expected to fail too.
				if (BindingCheck.this.failures.stream().map(Failure::name).noneMatch(name::isAncestorOf)) {
					BindingCheck.this.failures
						.add(new Failure(name, target.getType(), context.getConfigurationProperty(), ex));
				}
				return null;
			}
		}

	}

}
