package dev.beanwright.convert.translate;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.BridgeMethodResolver;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Comments;
import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Writes the call that makes an object, and then the calls of its setters.
 */
final class Construction {

	/** Singletons that every context has, and that {@code byName} therefore finds. */
	private static final Set<String> ALWAYS_THERE = Set.of(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME,
			ConfigurableApplicationContext.SYSTEM_PROPERTIES_BEAN_NAME,
			ConfigurableApplicationContext.SYSTEM_ENVIRONMENT_BEAN_NAME,
			ConfigurableApplicationContext.APPLICATION_STARTUP_BEAN_NAME,
			AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME,
			AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME);

	/**
	 * Namespaces set these even where the file is silent. They are the classes' defaults.
	 */
	private static final Set<String> DEFAULTS = Set.of("ignoreResourceNotFound=false", "localOverride=false",
			"ignoreUnresolvablePlaceholders=false", "valueSeparator=:", "ignoreFailedDrops=false",
			"continueOnError=false", "enabled=true", "databaseCleaner=null", "databasePopulator=null");

	private final Knowledge known;

	private final Item item;

	private final Body body;

	private final References references;

	private final Values values;

	private final IdentityHashMap<Recipe, List<String>> passed = new IdentityHashMap<>();

	Construction(Knowledge known, Item item, Body body, References references, Values values) {
		this.known = known;
		this.item = item;
		this.body = body;
		this.references = references;
		this.values = values;
	}

	Expression build(Recipe recipe, String hint) {
		return this.body.within(hint, () -> write(recipe, hint));
	}

	/**
	 * Whether the method's parameters are the arguments of the recipe's call, and no
	 * more.
	 */
	boolean passesOnItsParameters(Recipe recipe) {
		List<String> parameters = this.body.inputs().stream().map((input) -> input.spec().name()).toList();
		return parameters.equals(this.passed.get(recipe));
	}

	private Expression write(Recipe recipe, String hint) {
		RootBeanDefinition definition = recipe.definition();
		JavaType declared = recipe.instance().type();
		JavaType type = typeWithSetters(recipe);
		CodeBlock call = call(recipe);
		List<PropertyDescriptor> autowired = Injections.autowiredProperties(type.raw(), definition)
			.stream()
			.filter((property) -> mayBeAutowired(property, type, definition))
			.toList();
		boolean byNamespace = !Parts.tag(definition).equals("bean") && Classes.isSprings(type.raw());
		List<PropertyValue> properties = definition.getPropertyValues()
			.stream()
			.filter((property) -> !byNamespace || !DEFAULTS.contains(property.getName() + "=" + property.getValue()))
			.toList();
		if (properties.isEmpty() && autowired.isEmpty()) {
			return new Expression(call, declared.raw(), recipe.choice().executable() instanceof Method);
		}
		if (type.isRaw()) {
			this.body.unchecked();
		}
		String variable = this.body.variable(hint);
		TypeName name = this.body.use(type).nameAsIs();
		this.body.add("$T $N = $L", name, variable, type.equals(declared) ? call : CodeBlock.of("($T) $L", name, call));
		for (PropertyValue property : properties) {
			Optional<Element> element = Optional.ofNullable(property.getSource())
				.map((source) -> (source instanceof Element one && Item.tag(one).equals("property")) ? one : null);
			element.ifPresent((one) -> {
				this.body.comment(Comments.of(one));
				this.body.comment(Comments.within(one));
			});
			if (Schedules.isTaskList(definition, property)) {
				Schedules.add(variable, property, this.body, this.values);
			}
			else {
				set(CodeBlock.of("$N", variable), type, property.getName(),
						(target, label) -> this.values.translate(property.getValue(), target, label));
			}
			element.ifPresent((one) -> this.body.comment(Comments.closing(one)));
		}
		autowired.forEach((property) -> autowire(variable, type, property, definition));
		return Expression.of(type.raw(), "$N", variable);
	}

	// Spring looks for setters on the object, whatever type its factory method declares.
	private static JavaType typeWithSetters(Recipe recipe) {
		Instance instance = recipe.instance();
		RootBeanDefinition definition = recipe.definition();
		boolean autowired = definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_NAME
				|| definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_TYPE;
		MustStay.when(autowired && (!instance.isKnown() || instance.classes().count() > 1),
				"Which setters are autowired depends on what its factory method returns.");
		boolean missing = definition.getPropertyValues()
			.stream()
			.map((property) -> BeanUtils.getPropertyDescriptor(instance.type().raw(), property.getName()))
			.anyMatch((property) -> property == null || property.getWriteMethod() == null);
		return (missing && instance.created().size() == 1 && instance.classes().count() == 2)
				? JavaType.instanceOf(instance.created().get(0)) : instance.type();
	}

	private CodeBlock call(Recipe recipe) {
		Executable executable = recipe.choice().executable();
		JavaType owner = recipe.owner();
		if (!this.known.isVisible(executable) && executable instanceof Constructor
				&& executable.getParameterCount() == 0 && owner.raw().getTypeParameters().length == 0) {
			return CodeBlock.of("$T.instantiateClass($T.class)", BeanUtils.class, owner.raw());
		}
		this.body.calls(executable);
		String factory = recipe.definition().getFactoryBeanName();
		CodeBlock receiver = (factory != null) ? this.references.to(factory, owner).code()
				: CodeBlock.of("$T", owner.raw());
		CodeBlock arguments = arguments(recipe);
		if (executable instanceof Method) {
			return CodeBlock.of("$L.$N($L)", receiver, executable.getName(), arguments);
		}
		if (owner.isRaw()) {
			this.body.unchecked();
		}
		return CodeBlock.of("new $L$L($L)", receiver, owner.arguments().isEmpty() ? "" : "<>", arguments);
	}

	private CodeBlock arguments(Recipe recipe) {
		Executable executable = recipe.choice().executable();
		List<Optional<ValueHolder>> holders = recipe.choice().arguments();
		List<ValueHolder> resolved = Parts.arguments(recipe.definition());
		List<String> names = Overloads.names(executable);
		Map<Integer, CodeBlock> arguments = new TreeMap<>();
		IntStream.range(0, holders.size())
			.boxed()
			.sorted(Comparator.comparing((index) -> holders.get(index).map(resolved::indexOf).orElse(resolved.size())))
			.forEachOrdered((index) -> {
				Parameter parameter = executable.getParameters()[index];
				JavaType type = JavaType.of(parameter.getParameterizedType(), recipe.variables()).exact();
				String hint = names.isEmpty() ? type.boxed().raw().getSimpleName() : names.get(index);
				Expression value = holders.get(index)
					.map((holder) -> this.values.translate(holder.getValue(), type, hint))
					.orElseGet(() -> autowired(parameter, type, hint));
				arguments.put(index, value.asArgument(type, executable, recipe.owner().raw()));
			});
		this.passed.put(recipe,
				arguments.values().stream().map((code) -> code.toString().replaceFirst("^\\(.*\\) ", "")).toList());
		return CodeBlock.join(arguments.values(), ",$W");
	}

	// The method's parameter is resolved as the constructor's was, if it looks the same.
	private Expression autowired(Parameter parameter, JavaType type, String name) {
		List<AnnotationSpec> annotations = new ArrayList<>();
		String qualifier = null;
		for (Annotation annotation : parameter.getAnnotations()) {
			MustStay.when(!this.known.surroundings().has(Processor.AUTOWIRED),
					"Its autowired parameter '" + name + "' has an annotation that the XML ignores.");
			if (annotation instanceof Qualifier named) {
				qualifier = named.value();
			}
			else {
				this.body.use(JavaType.of(annotation.annotationType()));
				annotations.add(AnnotationSpec.get(annotation));
			}
		}
		String variable = this.body.parameter(name);
		MustStay.when(qualifier == null && !variable.equals(name) && this.known.candidates(type).size() > 1,
				"Its autowired parameter '" + name + "' cannot keep the name that picks its bean.");
		return this.references.byType(variable, type.published(), qualifier, annotations);
	}

	private void set(CodeBlock receiver, JavaType type, String path, BiFunction<JavaType, String, Expression> value) {
		MustStay.when(path.contains("["),
				"The property path '" + path + "' has an index, which Java has no setter for.");
		String name = path.replaceFirst("\\..*", "");
		boolean nested = !name.equals(path);
		PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type.raw(), name);
		Method method = Optional.ofNullable(property)
			.map(nested ? PropertyDescriptor::getReadMethod : PropertyDescriptor::getWriteMethod)
			.orElse(null);
		if (method == null) {
			throw new MustStay(
					type.raw().getName() + " has no " + (nested ? "getter" : "setter") + " for '" + name + "'.");
		}
		this.body.calls(method);
		Injections.requireIndependent(method, name, type.raw());
		if (nested) {
			set(CodeBlock.of("$L.$N()", receiver, method.getName()),
					JavaType.of(method.getGenericReturnType(), type.variables()).exact(),
					path.substring(name.length() + 1), value);
			return;
		}
		JavaType target = parameterType(method, type);
		this.body.add("$L.$N($L)", receiver, method.getName(),
				value.apply(target, name).asArgument(target, method, type.raw()));
	}

	private static JavaType parameterType(Method setter, JavaType owner) {
		return JavaType
			.of(BridgeMethodResolver.findBridgedMethod(setter).getGenericParameterTypes()[0], owner.variables())
			.exact();
	}

	private boolean mayBeAutowired(PropertyDescriptor property, JavaType owner, RootBeanDefinition definition) {
		String name = property.getName();
		if (definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_TYPE) {
			JavaType type = parameterType(property.getWriteMethod(), owner);
			return this.known.surroundings().isOpen() || Injections.isBuiltIn(type.raw())
					|| Injections.isOptional(type.raw()) || Injections.takesSystemProperties(type.raw())
					|| !this.known.candidates(type).isEmpty();
		}
		List<Defined> beans = this.known.catalogue().named(name);
		boolean certain = ALWAYS_THERE.contains(name)
				|| beans.stream().anyMatch((bean) -> bean.isLoadedWith(this.item));
		MustStay.when(!certain && (this.known.catalogue().isInUse(name) || this.known.surroundings().definesMore()),
				"Whether byName finds a bean for '" + name + "' is not known until the start.");
		return certain;
	}

	private void autowire(String variable, JavaType owner, PropertyDescriptor property, RootBeanDefinition definition) {
		CodeBlock receiver = CodeBlock.of("$N", variable);
		String name = property.getName();
		JavaType type = parameterType(property.getWriteMethod(), owner);
		if (definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_NAME) {
			set(receiver, owner, name, (target, label) -> this.references.to(name, target));
			return;
		}
		JavaType element = Injections.element(type);
		MustStay.when(element.raw() == Object.class && !element.isUnknown() && !Injections.isOptional(type.raw()),
				"Autowiring would fill '" + name + "' with every bean, the new configuration classes too.");
		if (Injections.isOptional(type.raw()) || (!element.isUnknown()
				&& this.known.candidates(type).stream().anyMatch((bean) -> bean.isLoadedWith(this.item)))) {
			set(receiver, owner, name,
					(target, label) -> this.references.byType(this.body.parameter(name), target, null, List.of()));
		}
		else {
			Injections.requireIndependent(property.getWriteMethod(), name, owner.raw());
			Expression provider = this.body.input(this.body.variable(name), JavaType.of(ObjectProvider.class, type),
					null, List.of());
			// XML leaves a collection unset if several beans are such a collection.
			boolean many = !element.equals(type);
			this.body.add("$L.$L($N::$N)", provider.code(), many ? "ifUnique" : "ifAvailable", variable,
					property.getWriteMethod().getName());
		}
	}

}
