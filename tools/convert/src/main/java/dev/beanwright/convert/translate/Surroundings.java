package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.aop.framework.autoproxy.InfrastructureAdvisorAutoProxyCreator;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * What the context as a whole does to every bean: its post-processors, placeholders and
 * conversions.
 */
final class Surroundings {

	private static final Set<String> VALUE_ACCESS = Set.of("getPropertyValues", "getConstructorArgumentValues");

	private static final Set<String> DEFINITION_ACCESS = Set.of("getBeanDefinition", "getMergedBeanDefinition",
			"removeBeanDefinition", "getPropertyValues");

	private final Catalogue catalogue;

	private final Types types;

	private final Map<Class<?>, List<Defined>> byType = new HashMap<>();

	private final Set<String> qualifiers = new HashSet<>();

	private final Map<Class<?>, Set<Class<?>>> hierarchies = new HashMap<>();

	private boolean hasUnknownTypes;

	private boolean definesMore;

	/** Boot sets up proxying whether or not there is an aspect. */
	private boolean hasAdvice;

	Surroundings(Catalogue catalogue, Types types) {
		this.catalogue = catalogue;
		this.types = types;
		catalogue.beansAndNeighbours().forEach(this::index);
	}

	private void index(Defined bean) {
		Set<Class<?>> all = typesOf(bean);
		all.forEach((type) -> this.byType.computeIfAbsent(type, (key) -> new ArrayList<>()).add(bean));
		Optional<Types.Known> instance = this.types.instance(bean.definition());
		Class<?> type = instance.<Class<?>>map(Types.Known::raw).orElse(Object.class);
		this.hasAdvice |= Classes.isAnnotated(type, Set.of("Aspect"))
				|| (all.contains(Advisor.class) && bean.definition().getRole() != BeanDefinition.ROLE_INFRASTRUCTURE);
		this.hasUnknownTypes |= this.types.product(bean.definition()).isEmpty();
		this.definesMore |= Classes.isConfiguration(type) || (all.contains(BeanDefinitionRegistryPostProcessor.class)
				&& type != ConfigurationClassPostProcessor.class);
		this.catalogue.effective(bean.definition())
			.getQualifiers()
			.forEach((qualifier) -> addQualifier(qualifier.getAttribute("value"), bean));
		addQualifier(bean.definition().getAttribute("value"), bean);
		Optional.ofNullable(AnnotationUtils.getAnnotation(type, Qualifier.class))
			.ifPresent((qualifier) -> addQualifier(qualifier.value(), bean));
	}

	private void addQualifier(@Nullable Object value, Defined bean) {
		if (value != null && !value.equals(bean.name())) {
			this.qualifiers.add(value.toString());
		}
	}

	/** Every type by which Spring may find the bean or its factory. */
	Set<Class<?>> typesOf(Defined bean) {
		return Stream.of(this.types.instance(bean.definition()), this.types.product(bean.definition()))
			.flatMap(Optional::stream)
			.flatMap((known) -> this.hierarchies.computeIfAbsent(known.raw(), Classes::hierarchy).stream())
			.collect(Collectors.toSet());
	}

	List<Defined> ofType(Class<?> type) {
		return this.byType.getOrDefault(type, List.of());
	}

	List<Defined> ofType(String className) {
		return this.catalogue.isPresent(className) ? ofType(this.catalogue.load(className)) : List.of();
	}

	/** The classes of all beans, inner ones too. */
	Set<Class<?>> classes() {
		return this.catalogue.beansAndNeighbours()
			.flatMap((bean) -> Parts.tree(bean.definition(), this.catalogue::effective))
			.flatMap((definition) -> this.types.possibleClasses(definition).stream())
			.collect(Collectors.toCollection(LinkedHashSet::new));
	}

	/** Whether there may be beans, or types of beans, that the files do not show. */
	boolean isOpen() {
		return this.hasUnknownTypes || this.definesMore;
	}

	/** Whether beans are defined at the start, beyond those that the files show. */
	boolean definesMore() {
		return this.definesMore;
	}

	boolean readsConfiguration() {
		return !ofType(ConfigurationClassPostProcessor.class).isEmpty();
	}

	/**
	 * The processors that are off, each with a class or a bean that it would act on.
	 */
	Map<Processor, String> dormant() {
		if (this.catalogue.application().isPresent()) {
			return Map.of();
		}
		Set<Class<?>> classes = classes();
		Map<Processor, String> dormant = new EnumMap<>(Processor.class);
		for (Processor processor : Processor.values()) {
			classes.stream()
				.filter((type) -> !has(processor) && processor.actsOn(type))
				.findFirst()
				.ifPresent((type) -> dormant.put(processor, type.getSimpleName()));
		}
		// To learn what a lazy factory makes, the search for listeners would create it.
		this.catalogue.beans()
			.filter((bean) -> !has(Processor.EVENTS) && bean.definition().isLazyInit()
					&& this.types.product(bean.definition()).isEmpty())
			.findFirst()
			.ifPresent((bean) -> dormant.putIfAbsent(Processor.EVENTS, "the lazy bean '" + bean.name() + "'"));
		// It also asks each factory bean for its type, and advice would see that call.
		boolean factoriesNamed = hasPointcutWith("bean(&");
		ofType(FactoryBean.class).stream()
			.filter((bean) -> !has(Processor.EVENTS) && advisesAnyBean()
					&& (factoriesNamed || !Classes.isSprings(classOf(bean))))
			.findFirst()
			.ifPresent((bean) -> dormant.putIfAbsent(Processor.EVENTS, "the factory bean '" + bean.name() + "'"));
		return dormant;
	}

	/** Whether {@code @Qualifier} with this name would match another bean too. */
	boolean isQualifier(String name) {
		return this.qualifiers.contains(name);
	}

	boolean has(Processor processor) {
		return !ofType(processor.className()).isEmpty();
	}

	boolean resolvesPlaceholders(Item item) {
		return ofType(PlaceholderConfigurerSupport.class).stream().anyMatch((bean) -> bean.isLoadedWith(item));
	}

	/** Whether a post-processor may wrap or change a bean that has no annotation. */
	boolean touchesAnyBean() {
		return advisesAnyBean()
				|| !ofType(BeanPostProcessor.class).stream().map(this::classOf).allMatch(Classes::isSprings);
	}

	boolean advisesAnyBean() {
		return ofType(AbstractAutoProxyCreator.class).stream()
			.anyMatch((bean) -> classOf(bean) != InfrastructureAdvisorAutoProxyCreator.class
					&& (!Application.defines(bean.definition())
							|| !bean.name().equals(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME) || this.hasAdvice));
	}

	/** Whether some advice may be chosen by one of these bean names. */
	boolean advisesByName(String... names) {
		return hasPointcutWith("bean(") || ofType(BeanNameAutoProxyCreator.class).stream()
			.anyMatch((creator) -> classOf(creator) != BeanNameAutoProxyCreator.class || Parts
				.flatten(this.catalogue.effective(creator.definition()).getPropertyValues().get("beanNames"))
				.anyMatch((patterns) -> mayMatch(Parts.text(patterns), names)));
	}

	private static boolean mayMatch(@Nullable String patterns, String... names) {
		return patterns == null || Texts.isDynamic(patterns) || Stream.of(names)
			.anyMatch((name) -> PatternMatchUtils.simpleMatch(StringUtils.tokenizeToStringArray(patterns, ",&"), name));
	}

	private boolean hasPointcutWith(String part) {
		return advisesAnyBean() && this.catalogue.beansAndNeighbours()
			.flatMap((bean) -> Stream.concat(
					Parts.tree(bean.definition(), this.catalogue::effective).flatMap(Parts::leaves).map(Parts::text),
					Classes.members(classOf(bean)).stream().map((member) -> Arrays.toString(member.getAnnotations()))))
			.anyMatch((text) -> text != null && text.contains(part));
	}

	Class<?> classOf(Defined bean) {
		return this.types.instance(bean.definition()).<Class<?>>map(Types.Known::raw).orElse(Object.class);
	}

	/** A post-processor that may look at the values in other beans' definitions. */
	Optional<Defined> definitionEditor() {
		return Stream.concat(ofType(BeanFactoryPostProcessor.class).stream(), ofType(BeanPostProcessor.class).stream())
			.filter((
					bean) -> Classes.hierarchy(classOf(bean)).stream().anyMatch((type) -> readsDefinitions(type, bean)))
			.findFirst();
	}

	private static boolean readsDefinitions(Class<?> type, Defined bean) {
		// MyBatis reads only its own definition, to resolve the placeholders in it.
		if (type.isInterface() || Classes.isJdks(type) || Classes.isSprings(type)
				|| type.getName().equals("org.mybatis.spring.mapper.MapperScannerConfigurer")) {
			return false;
		}
		// One of the application's is written for @Bean methods too, unless it wants
		// values.
		if (Application.defines(bean.definition())) {
			return Bytecode.of(type).calls().stream().anyMatch((call) -> VALUE_ACCESS.contains(call.name()));
		}
		return Stream.of(type.getDeclaredMethods())
			.flatMap((method) -> Stream.of(method.getParameterTypes()))
			.anyMatch(PropertyValues.class::isAssignableFrom)
				|| Bytecode.of(type)
					.calls()
					.stream()
					.anyMatch((call) -> DEFINITION_ACCESS.contains(call.name()) || handsOnTheFactory(call, type));
	}

	private static boolean handsOnTheFactory(Bytecode.Call call, Class<?> caller) {
		return call.descriptor().matches("\\(.*(ListableBeanFactory|BeanDefinitionRegistry);.*\\).*")
				&& !call.owner().startsWith("org.springframework.beans.factory.BeanFactoryUtils")
				&& !Classes.is(caller, call.owner());
	}

}
