package dev.beanwright.convert.translate;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Comments;
import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates one definition into a {@code @Bean} method, followed by one for each inner
 * bean that Spring has to manage.
 */
final class BeanWriter {

	/** Since Spring 6.2, a bean can be injected by its qualifier and by nothing else. */
	private static final boolean HAS_DEFAULT_CANDIDATE = ClassUtils.hasMethod(Bean.class, "defaultCandidate");

	private static final int LONGEST_VARIABLE = 24;

	private final Knowledge known;

	private final Item item;

	private final NameRegister names;

	private final Header header;

	private final Body body;

	private final List<BeanMethod> inner = new ArrayList<>();

	private final Set<String> uses;

	private final Values values;

	private final Construction construction;

	BeanWriter(Knowledge known, Item item, NameRegister names, Header header, Set<String> uses) {
		this.known = known;
		this.item = item;
		this.names = names;
		this.header = header;
		this.uses = uses;
		this.body = new Body(known);
		References references = new References(known, this.body, uses);
		this.values = new Values(known, item, this.body, references, this::inner);
		this.construction = new Construction(known, item, this.body, references, this.values);
	}

	List<BeanMethod> write(BeanDefinition written, List<String> comments) {
		RootBeanDefinition definition = this.known.catalogue().merged(written);
		String identifier = this.names.method(this.header.names().get(0));
		Optional<Field> constant = plainConstant(definition);
		Instance instance;
		Expression result;
		if (Types.utilCollection(definition) != null) {
			JavaType type = collectionType(definition);
			result = this.values.collections().util(definition, type, identifier);
			// A tighter type than XML's raw collection could attract injection.
			instance = new Instance(this.known.dependencies().injectsCollections() ? JavaType.of(type.raw()) : type,
					List.of(result.type()));
		}
		else if (constant.isPresent()) {
			result = read(constant.get());
			instance = new Instance(JavaType.of(constant.get().getGenericType(), Map.of()).boxed(),
					List.of(Object.class));
		}
		else {
			Recipe recipe = Recipe.of(written, this.item, this.known);
			String simpleName = recipe.instance().type().raw().getSimpleName();
			result = this.construction.build(recipe, (this.header.inner() || identifier.length() > LONGEST_VARIABLE)
					? Words.lastWord(simpleName) : identifier);
			instance = recipe.instance();
			requireSameArguments(recipe);
			requireNoEarlyNeeds(recipe);
		}
		this.body.add("return $L", result.code());
		Map<String, CodeBlock> attributes = new LinkedHashMap<>();
		Lifecycles.initMethod(definition, instance)
			.ifPresent((name) -> attributes.put("initMethod", Texts.string(name)));
		Lifecycles.destroyMethod(definition, instance, this.known.subtypes())
			.ifPresent((name) -> attributes.put("destroyMethod", Texts.string(name)));
		this.header.notCandidate().ifPresent((attribute) -> attributes.put(attribute, CodeBlock.of("false")));
		MethodSpec method = this.body.toMethod(identifier)
			.returns(this.body.use(instance.type().published()).name())
			.addAnnotations(this.header.annotations(definition))
			.build();
		List<String> all = new ArrayList<>(comments);
		Optional.ofNullable(written.getDescription()).ifPresent(all::add);
		if (!this.header.inner()) {
			all.addAll(Comments
				.texts(Comments.within(this.item.element()).stream().filter((one) -> !hasWritten(one)).toList()));
		}
		List<BeanMethod> methods = new ArrayList<>(
				List.of(new BeanMethod(this.header.names(), attributes, this.header.qualifier(definition),
						List.of(Objects.requireNonNullElse(definition.getDependsOn(), new String[0])),
						this.body.inputs(), method, all, this.body.warnings())));
		methods.addAll(this.inner);
		return methods;
	}

	// The arguments of getBean go to the constructor in XML, and to the method in Java.
	private void requireSameArguments(Recipe recipe) {
		Executable executable = recipe.choice().executable();
		if (this.header.inner() || !recipe.definition().isPrototype() || executable.getParameterCount() == 0) {
			return;
		}
		MustStay.when(!this.construction.passesOnItsParameters(recipe),
				"It is a prototype whose arguments a caller of getBean can replace, and its method would not take the same ones.");
	}

	// To learn what such a factory makes, any search by type creates it: in XML without
	// its properties.
	private void requireNoEarlyNeeds(Recipe recipe) {
		RootBeanDefinition definition = recipe.definition();
		Class<?> type = recipe.instance().type().raw();
		MustStay.when(
				FactoryBean.class.isAssignableFrom(type) && this.known.types().product(definition).isEmpty()
						&& definition.hasPropertyValues() && this.body.takesBeans(),
				type.getSimpleName()
						+ " does not declare what it makes. To find out, Spring would call its @Bean method early, "
						+ "and so create the beans that it takes out of turn, or report a cycle that is none.");
	}

	private boolean hasWritten(Comment comment) {
		return this.body.hasWritten(comment) || this.inner.stream()
			.anyMatch((method) -> Words.lines(comment.getData())
				.stream()
				.allMatch(method.method().code().toString()::contains));
	}

	private JavaType collectionType(RootBeanDefinition definition) {
		JavaType type = this.known.types().product(definition).orElseThrow().type();
		return new JavaType(type.raw(),
				type.arguments()
					.stream()
					.map((one) -> (this.known.isVisible(one.raw())
							&& (Classes.isJdks(one.raw()) || !this.known.mayBeProxied(one.raw()))) ? one : JavaType.ANY)
					.toList(),
				JavaType.Form.EXACT);
	}

	// What a factory bean gives gets no callbacks, and what a method returns does.
	private Optional<Field> plainConstant(RootBeanDefinition definition) {
		return Optional.of(definition)
			.filter((one) -> Parts.tag(one).equals("util:constant"))
			.flatMap(this.known.types()::constant)
			.filter((field) -> this.known.isVisible(field.getDeclaringClass()) && this.known.isVisible(field.getType())
					&& BeanUtils.isSimpleProperty(field.getType()));
	}

	private static Expression read(Field field) {
		return new Expression(CodeBlock.of("$T.$N", field.getDeclaringClass(), field.getName()), field.getType(),
				!field.getType().isPrimitive());
	}

	private Expression inner(Object value, JavaType target, String hint) {
		BeanDefinition written = Objects.requireNonNull(Parts.inner(value));
		RootBeanDefinition definition = this.known.catalogue().merged(written);
		Optional<Expression> simple = simpleInner(definition, target, hint);
		if (simple.isPresent()) {
			return simple.get();
		}
		Recipe recipe = Recipe.of(written, this.item, this.known);
		JavaType type = recipe.instance().type();
		boolean isNamespacePart = !Parts.tag(definition).equals("bean") && Classes.isSprings(type.raw());
		boolean inert = recipe.instance().isKnown() && definition.getDependsOn() == null
				&& recipe.instance().classes().allMatch((one) -> Lifecycles.isInert(one, definition))
				&& Lifecycles.initMethod(definition, recipe.instance()).isEmpty()
				&& (isNamespacePart || !this.known.surroundings().touchesAnyBean());
		if (!inert || !ClassUtils.isAssignable(target.raw(), type.raw()) || Containers.needsConversion(target, type)) {
			return lift(value, recipe, target, hint);
		}
		Expression made = this.construction.build(recipe,
				(target.raw() != Object.class) ? hint : type.raw().getSimpleName());
		return target.takes(type) ? made : this.body.castToRaw(made, target.raw());
	}

	private Optional<Expression> simpleInner(RootBeanDefinition definition, JavaType target, String hint) {
		if (Types.utilCollection(definition) != null && definition.getPropertyValues().size() == 1) {
			return Optional.of(this.values.translate(Parts.utilContent(definition), target, hint));
		}
		if ("org.springframework.jdbc.config.SortedResourcesFactoryBean".equals(definition.getBeanClassName())) {
			// One fixed script needs no sorting.
			return Parts.leaves(definition)
				.map(Parts::text)
				.filter((text) -> Parts.leaves(definition).count() == 1 && text != null && text.matches("[^*?{,]+"))
				.findFirst()
				.map((text) -> this.values.translate(text, target, hint));
		}
		return plainConstant(definition).filter((field) -> ClassUtils.isAssignable(target.raw(), field.getType()))
			.map(BeanWriter::read);
	}

	private Expression lift(Object value, Recipe recipe, JavaType target, String hint) {
		RootBeanDefinition definition = recipe.definition();
		Class<?> type = recipe.instance().type().raw();
		MustStay.when(recipe.instance().classes().anyMatch(Lifecycles::isFoundByType), "Its inner "
				+ type.getSimpleName() + " needs a @Bean method, and with one Spring would put it to other uses.");
		// Boot's conditions pass over a bean that is no candidate only since Spring 6.2.
		Class<?> product = this.known.types().product(definition).<Class<?>>map(Types.Known::raw).orElse(type);
		MustStay.when(
				!HAS_DEFAULT_CANDIDATE
						&& this.known.catalogue().application().filter((boot) -> boot.backsOffFor(product)).isPresent(),
				"Its inner " + type.getSimpleName()
						+ " needs a @Bean method, and Boot would then leave out its own bean of that type.");
		MustStay.when(this.header.isSingleton() && !definition.isSingleton() && !definition.isPrototype(),
				"Its inner " + type.getSimpleName() + " has a scope of its own.");
		// Spring Batch's scopes put a proxy in front of each of their named beans.
		boolean prototype = definition.isPrototype() || this.header.hasCustomScope();
		MustStay.when(this.header.hasCustomScope() && this.known.dependencies().closes(definition), "Its inner "
				+ type.getSimpleName() + " closes with it, and its scope may treat a named bean differently.");
		boolean hasId = definition.getSource() instanceof Element element
				&& (element.hasAttribute("id") || (Item.tag(element).equals("bean") && element.hasAttribute("name")));
		String name;
		if (hasId && value instanceof BeanDefinitionHolder holder && BeanNameAware.class.isAssignableFrom(type)) {
			name = holder.getBeanName();
			MustStay.when(!this.names.claimBean(name), "Its inner bean needs its id '" + name + "', which is taken.");
		}
		else {
			name = Words.unique(Words.identifier(this.header.outermost()) + Words.className(this.body.labelled(hint)),
					this.names::claimBean);
		}
		String oldName = (value instanceof BeanDefinitionHolder holder) ? holder.getBeanName() : "(inner bean)";
		MustStay.when(this.known.surroundings().advisesByName(oldName, name),
				"Its inner " + type.getSimpleName() + " needs a name, and some advice is chosen by name.");
		boolean qualified = HAS_DEFAULT_CANDIDATE && this.known.types()
			.product(definition)
			.filter((made) -> References.canQualify(target, made.type()))
			.isPresent();
		this.inner.addAll(new BeanWriter(this.known, this.item, this.names,
				this.header.ofInner(name, prototype, qualified), this.uses)
			.write(definition, List.of()));
		return qualified ? this.body.input(this.body.variable(hint), target, name, List.of())
				: this.body.value(hint, target, References.expression(name));
	}

}
