package dev.beanwright.wiring.verify;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.CollectionFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.setting.Placeholders;
import dev.beanwright.wiring.verify.Needs.Need;

/**
 * Puts each injection point to the container. Spring's post-processors say which
 * constructor and members they would fill.
 */
final class InjectionCheck {

	private final Scene scene;

	private final DryFactory factory;

	private final Ledger ledger;

	private final Optional<AutowiredAnnotationBeanPostProcessor> autowiring;

	private final List<MergedBeanDefinitionPostProcessor> injectors = new ArrayList<>();

	InjectionCheck(Scene scene) {
		this.scene = scene;
		this.factory = scene.factory();
		this.ledger = scene.ledger();
		this.autowiring = this.factory.postProcessor(AnnotationConfigUtils.AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME,
				AutowiredAnnotationBeanPostProcessor.class);
		this.autowiring.ifPresent(this.injectors::add);
		this.autowiring.ifPresent(this.factory::addBeanPostProcessor);
		this.factory
			.postProcessor(AnnotationConfigUtils.COMMON_ANNOTATION_PROCESSOR_BEAN_NAME,
					MergedBeanDefinitionPostProcessor.class)
			.ifPresent(this.injectors::add);
	}

	void check(Subject bean) {
		creator(bean).ifPresent((creator) -> {
			for (int i = 0; i < creator.getParameterCount(); i++) {
				if (!InjectionPoint.class.isAssignableFrom(creator.getParameterTypes()[i])) {
					resolve(bean, new DependencyDescriptor(MethodParameter.forExecutable(creator, i), true), true);
				}
			}
		});
		Class<?> type = bean.type();
		if (type != null) {
			membersOf(bean).forEach((member) -> checkMember(bean, type, member));
		}
		int mode = bean.definition().getAutowireMode();
		if (mode == AbstractBeanDefinition.AUTOWIRE_BY_NAME || mode == AbstractBeanDefinition.AUTOWIRE_BY_TYPE) {
			this.ledger.unverified(bean.name(), "its properties are autowired by name or by type");
		}
	}

	/** Returns the constructor or factory method, if Spring autowires all of it. */
	private Optional<Executable> creator(Subject bean) {
		RootBeanDefinition definition = bean.definition();
		Class<?> type = bean.type();
		if (definition.getInstanceSupplier() != null) {
			// A settings class has a supplier too, and a check of its own.
			if (type == null || !AnnotatedElementUtils.hasAnnotation(type, ConfigurationProperties.class)) {
				this.ledger.unverified(bean.name(), "a supplier creates it");
			}
			return Optional.empty();
		}
		if (bean.isExact() && type != null && type.isInterface()) {
			this.ledger.unverified(bean.name(), "it is an interface, whose object a post-processor must supply");
			return Optional.empty();
		}
		List<? extends Executable> candidates = (bean.isExact() && type != null) ? constructors(bean, type)
				: Stream.ofNullable(definition.getResolvedFactoryMethod()).toList();
		if (candidates.size() == 1 && !definition.hasConstructorArgumentValues()) {
			return Optional.of(candidates.get(0));
		}
		int given = definition.getConstructorArgumentValues().getArgumentCount();
		if (bean.isExact() && candidates.stream().noneMatch((each) -> each.getParameterCount() >= given)) {
			this.scene.invalid(bean, (given > 0) ? "no constructor takes " + given + " arguments"
					: "it has no constructor that Spring would use. Mark one with @Autowired");
		}
		else {
			this.ledger.unverified(bean.name(),
					"Spring picks its constructor or factory method by the arguments' objects");
		}
		return Optional.empty();
	}

	private List<? extends Executable> constructors(Subject bean, Class<?> type) {
		RootBeanDefinition definition = bean.definition();
		Class<?> written = ClassUtils.getUserClass(type);
		Constructor<?>[] chosen = this.autowiring
			.map((processor) -> processor.determineCandidateConstructors(written, bean.name()))
			.orElseGet(definition::getPreferredConstructors);
		boolean any = definition.hasConstructorArgumentValues()
				|| definition.getResolvedAutowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR;
		return (chosen != null) ? List.of(chosen)
				: Stream.of(written.getDeclaredConstructors())
					.filter((constructor) -> any || constructor.getParameterCount() == 0)
					.toList();
	}

	/** Returns the fields and methods that Spring would inject. */
	Set<Member> membersOf(Subject bean) {
		RootBeanDefinition notes = new RootBeanDefinition();
		Class<?> type = bean.type();
		if (type != null && !type.isRecord() && !bean.definition().isSynthetic()) {
			this.injectors.forEach((injector) -> injector.postProcessMergedBeanDefinition(notes, type, bean.name()));
		}
		return notes.getExternallyManagedConfigMembers();
	}

	private void checkMember(Subject bean, Class<?> type, Member member) {
		MergedAnnotations annotations = MergedAnnotations.from((AnnotatedElement) member);
		MergedAnnotation<Autowired> autowired = annotations.get(Autowired.class);
		boolean required = !autowired.isPresent() || autowired.getBoolean("required");
		String property = (member instanceof Method)
				? StringUtils.uncapitalizeAsProperty(member.getName().replaceFirst("^set(?=.)", "")) : member.getName();
		List<DependencyDescriptor> points = new ArrayList<>();
		if (member instanceof Field field) {
			points.add(new DependencyDescriptor(field, required));
		}
		else if (member instanceof Method method && !bean.definition().getPropertyValues().contains(property)) {
			for (int i = 0; i < method.getParameterCount(); i++) {
				points.add(new DependencyDescriptor(new MethodParameter(method, i), required));
			}
		}
		MergedAnnotation<Annotation> resource = annotations.stream()
			.filter((each) -> each.getType().getName().matches("(jakarta|javax)\\.annotation\\.Resource"))
			.findFirst()
			.orElse(null);
		for (DependencyDescriptor point : points) {
			point.setContainingClass(type);
			if (resource != null) {
				resolveResource(bean, point, resource, property);
			}
			else {
				resolve(bean, point, false);
			}
		}
	}

	private void resolveResource(Subject bean, DependencyDescriptor point, MergedAnnotation<?> resource,
			String defaultName) {
		String through = InjectionPoints.describe(point, bean.definition());
		String reader = bean.name() + ": " + through;
		boolean named = resource.hasNonDefaultValue("name");
		if (isDeferred(point) || Stream.of("lookup", "mappedName", "type").anyMatch(resource::hasNonDefaultValue)) {
			this.ledger.unverified(reader, "the @Resource is lazy, comes from JNDI or states a type");
		}
		else if (!named && !this.factory.containsBean(defaultName)) {
			resolve(bean, point, false);
		}
		else {
			Supplier<@Nullable Place> place = () -> Places.of(point.getMember());
			Class<?> type = point.getDependencyType();
			this.scene.resolve(bean.name(), reader, named ? resource.getString("name") : defaultName, place)
				.filter((name) -> this.scene.needByName(new Need(bean.name(), name, through, false), place))
				.filter((name) -> !this.factory.isTypeMatch(name, type) && !this.scene.doubts().mayBe(name, type)
						&& !BeanUtils.isSimpleProperty(type))
				.ifPresent(
						(name) -> this.ledger.add(bean.name(),
								new Finding(
										Rule.MISSING_BEAN, reader, "%s needs %s as a %s for its %s, and it is not one."
											.formatted(bean.name(), name, type.getSimpleName(), through),
										place.get())));
		}
	}

	private void resolve(Subject bean, DependencyDescriptor point, boolean early) {
		String through = InjectionPoints.describe(point, bean.definition());
		if (isDeferred(point)) {
			this.ledger.unverified(bean.name() + ": " + through, "a provider or @Lazy leaves the lookup to the bean");
			return;
		}
		if (this.factory.getAutowireCandidateResolver().getSuggestedValue(point) instanceof String text) {
			checkValue(bean, point, bean.name() + ": " + through, text);
			return;
		}
		try {
			this.factory.resolveDependency(point, bean.name());
		}
		catch (Wanted wanted) {
			wanted.names().forEach((name) -> this.ledger.needs().add(new Need(bean.name(), name, through, early)));
		}
		catch (NoUniqueBeanDefinitionException ex) {
			several(bean, point, through, ex);
			return;
		}
		catch (NoSuchBeanDefinitionException ex) {
			// An only constructor or factory method gets an empty collection instead.
			Class<?> type = point.getDependencyType();
			if (!early || !(type.isArray() || CollectionFactory.isApproximableCollectionType(type)
					|| CollectionFactory.isApproximableMapType(type))) {
				none(bean, point, through);
				return;
			}
		}
		this.ledger.verified();
	}

	private static boolean isDeferred(DependencyDescriptor point) {
		return InjectionPoints.isProvider(point) || InjectionPoints.isLazy(point)
				|| MergedAnnotations.from(point.getAnnotations())
					.get(Lazy.class)
					.getValue("value", Boolean.class)
					.orElse(false);
	}

	private void checkValue(Subject bean, DependencyDescriptor point, String reader, String text) {
		String value = this.scene.resolve(bean.name(), reader, text, () -> Places.of(point.getMember())).orElse(null);
		if (value == null) {
			return;
		}
		if (value.contains("#{")) {
			this.ledger.unverified(reader, ReferenceCheck.EXPRESSION);
			return;
		}
		try {
			this.factory.resolveDependency(point, bean.name());
			this.ledger.verified();
		}
		catch (TypeMismatchException ex) {
			List<String> keys = Placeholders.keysIn(text);
			if (this.factory.containsBean(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME)) {
				this.ledger.unverified(reader, "the application's own ConversionService converts it");
				return;
			}
			String source = keys.isEmpty() ? "its value" : "the setting " + Names.list(keys);
			this.ledger.add(bean.name(), new Finding(Rule.INVALID_SETTING, keys.isEmpty() ? reader : Names.list(keys),
					"%s needs the type %s, and %s cannot be converted to it.".formatted(reader, typeOf(point), source),
					Places.of(point.getMember())));
		}
	}

	private void none(Subject bean, DependencyDescriptor point, String through) {
		Class<?> type = InjectionPoints.beanType(point);
		// What a refused duplicate would have given is no fault of its own.
		if (this.factory.clashes().stream().anyMatch((clash) -> gives(clash.second(), type))) {
			return;
		}
		boolean rivals = this.factory.getBeanNamesForType(type).length > 0;
		String cause = typeOf(point) + (rivals ? " " + Arrays.toString(point.getAnnotations()) : "");
		this.scene.missing(bean.name(), through, this.scene.doubts().aboutMissing(point),
				new Finding(Rule.MISSING_BEAN, type.getPackageName() + " " + cause,
						"%s needs a bean of type %s for its %s, and %s.".formatted(bean.name(), typeOf(point), through,
								rivals ? "none fits" : "there is none"),
						Places.of(point.getMember()))
					.withDetails(this.scene.closeCalls().ofType(bean.name(), through, type)));
	}

	private boolean gives(BeanDefinition definition, Class<?> type) {
		MethodMetadata method = Definitions.beanMethod(definition);
		Class<?> declared = Definitions.load(
				(method != null) ? method.getReturnTypeName() : definition.getBeanClassName(),
				this.factory.getBeanClassLoader());
		return declared != null && type.isAssignableFrom(declared);
	}

	private void several(Subject bean, DependencyDescriptor point, String through, NoUniqueBeanDefinitionException ex) {
		Collection<String> names = Objects.requireNonNullElseGet(ex.getBeanNamesFound(),
				() -> List.of(this.factory.getBeanNamesForType(InjectionPoints.beanType(point))));
		this.scene.doubts()
			.aboutTie(names)
			.ifPresentOrElse((reason) -> this.ledger.unverified(bean.name() + ": " + through, reason),
					() -> this.ledger.add(bean.name(),
							new Finding(Rule.AMBIGUOUS_INJECTION, new TreeSet<>(names).toString(),
									"%s needs one bean of type %s for its %s, and there are several."
										.formatted(bean.name(), typeOf(point), through),
									Places.of(point.getMember()))
								.withDetails(this.scene.closeCalls().ofTie(names))));
	}

	private static String typeOf(DependencyDescriptor point) {
		return Names.shorten(point.getResolvableType().toString());
	}

}
