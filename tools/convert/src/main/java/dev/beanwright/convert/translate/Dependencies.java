package dev.beanwright.convert.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.ApplicationContextAware;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.spring.Callbacks;

/**
 * Which beans are created for which, and so in what order their callbacks run.
 */
final class Dependencies {

	private static final Pattern WORD = Pattern.compile("[@&]'([^']+)'|(?<![.\\w'])(\\p{javaJavaIdentifierPart}+)");

	private final Catalogue catalogue;

	private final Types types;

	private final Surroundings surroundings;

	/** Those that a {@code @Bean} method needs before it can create the object. */
	private final Map<Defined, Set<Defined>> needed = new HashMap<>();

	/** Those, and the ones that annotations inject afterwards. */
	private final Map<Defined, Set<Defined>> all = new HashMap<>();

	private final Set<Defined> withUnknownNeeds = new HashSet<>();

	private final Map<Defined, Integer> lowLinks = new HashMap<>();

	private final Map<Defined, Defined> components = new HashMap<>();

	private boolean collectionsInjected;

	Dependencies(Catalogue catalogue, Types types, Surroundings surroundings) {
		this.catalogue = catalogue;
		this.types = types;
		this.surroundings = surroundings;
		catalogue.beansAndNeighbours().forEach(this::link);
		catalogue.beans().forEach((bean) -> findComponent(bean, new ArrayDeque<>()));
	}

	private void link(Defined bean) {
		Set<Defined> first = new LinkedHashSet<>();
		Set<Defined> later = new LinkedHashSet<>();
		boolean annotations = this.surroundings.has(Processor.AUTOWIRED) || this.surroundings.has(Processor.COMMON);
		List<BeanDefinition> tree = Parts.tree(bean.definition(), this.catalogue::effective).toList();
		for (int index = 0; index < tree.size(); index++) {
			AbstractBeanDefinition definition = (AbstractBeanDefinition) tree.get(index);
			names(definition).forEach((name) -> first.addAll(this.catalogue.named(name)));
			Class<?> type = this.types.instance(definition).<Class<?>>map(Types.Known::raw).orElse(Object.class);
			boolean isOuter = index == 0;
			boolean afterwards = isOuter && definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_NO
					&& Injections.chosenConstructors(type).isEmpty();
			if (BeanFactoryAware.class.isAssignableFrom(type) || ApplicationContextAware.class.isAssignableFrom(type)) {
				// It may look up any bean whose name it is given.
				Parts.leaves(definition)
					.flatMap((leaf) -> Stream.of(StringUtils.tokenizeToStringArray(Parts.text(leaf), ", ")))
					.forEach((name) -> (isOuter ? later : first).addAll(this.catalogue.named(name)));
			}
			Injections.points(type, definition, annotations)
				.forEach((point) -> (afterwards ? later : first).addAll(candidates(point, bean)));
		}
		this.needed.put(bean, first);
		this.all.put(bean,
				Stream.concat(first.stream(), later.stream()).collect(Collectors.toCollection(LinkedHashSet::new)));
	}

	private static Stream<String> names(BeanDefinition definition) {
		Stream<String> own = Stream.concat(
				Stream.of(Objects.requireNonNullElse(definition.getDependsOn(), new String[0])),
				Stream.ofNullable(definition.getFactoryBeanName()));
		return Stream.concat(own, Parts.leaves(definition).flatMap((leaf) -> {
			String text = Objects.toString(Parts.text(leaf), "");
			if (Texts.isExpression(text)) {
				return WORD.matcher(text).results().map((word) -> word.group((word.group(1) != null) ? 1 : 2));
			}
			return Stream.ofNullable((leaf instanceof RuntimeBeanReference reference) ? reference.getBeanName() : null);
		}));
	}

	private List<Defined> candidates(Injections.Point point, Defined owner) {
		JavaType element = Injections.element(point.type());
		this.collectionsInjected |= !element.equals(point.type());
		String name = point.name();
		if (name != null && (!this.catalogue.named(name).isEmpty() || element.raw() == Void.class)) {
			return this.catalogue.named(name);
		}
		List<Defined> found = Stream.of(element.raw(), point.type().raw())
			.flatMap((type) -> this.surroundings.ofType(type).stream())
			.filter((bean) -> bean.definition().isAutowireCandidate())
			.distinct()
			.toList();
		if (found.isEmpty() && this.surroundings.isOpen() && !Injections.isBuiltIn(element.raw())) {
			this.withUnknownNeeds.add(owner);
		}
		// A bean is injected into itself only if there is no other.
		return (found.size() > 1) ? found.stream().filter((bean) -> !bean.equals(owner)).toList() : found;
	}

	// Tarjan's algorithm: beans in one cycle get the same component.
	private int findComponent(Defined bean, Deque<Defined> stack) {
		Integer known = this.lowLinks.get(bean);
		if (known != null) {
			return this.components.containsKey(bean) ? Integer.MAX_VALUE : known;
		}
		int index = this.lowLinks.size();
		int low = index;
		this.lowLinks.put(bean, index);
		stack.push(bean);
		for (Defined other : of(bean)) {
			low = Math.min(low, findComponent(other, stack));
		}
		while (low == index && !this.components.containsKey(bean)) {
			this.components.put(stack.pop(), bean);
		}
		return low;
	}

	Set<Defined> of(Defined bean) {
		return this.all.getOrDefault(bean, Set.of());
	}

	/** A bean that this one needs, and that needs this one in turn. */
	Optional<Defined> cyclePartner(Defined bean) {
		return this.needed.getOrDefault(bean, Set.of())
			.stream()
			.filter((other) -> Objects.equals(this.components.get(other), this.components.get(bean)))
			.findFirst();
	}

	/** These beans, and all that need one of them, directly or not. */
	Set<Defined> withUsers(Collection<Defined> beans) {
		Map<Defined, List<Defined>> users = new HashMap<>();
		this.all.forEach((user, needs) -> needs
			.forEach((bean) -> users.computeIfAbsent(bean, (key) -> new ArrayList<>()).add(user)));
		Set<Defined> found = new HashSet<>(beans);
		Deque<Defined> open = new ArrayDeque<>(beans);
		while (!open.isEmpty()) {
			users.getOrDefault(open.pop(), List.of()).stream().filter(found::add).forEach(open::push);
		}
		return found;
	}

	/** Whether some bean asks for a collection by its type. */
	boolean injectsCollections() {
		return this.collectionsInjected;
	}

	/** The beans that creating these would create, apart from those already seen. */
	List<Defined> reach(Collection<Defined> beans, Set<Defined> seen) {
		List<Defined> reached = beans.stream().filter(seen::add).collect(Collectors.toList());
		for (int index = 0; index < reached.size(); index++) {
			of(reached.get(index)).stream().filter(seen::add).forEach(reached::add);
		}
		return reached;
	}

	/**
	 * Whether creating the bean runs a callback, now or at close, whose turn can matter.
	 */
	boolean hasCallbacks(Defined bean) {
		return this.withUnknownNeeds.contains(bean) || Parts.tree(bean.definition(), this.catalogue::effective)
			.anyMatch((definition) -> this.types.instance(definition)
				.map((known) -> Callbacks.orderMatters(known.raw())
						&& Lifecycles.hasCallbacks(known.raw(), (AbstractBeanDefinition) definition))
				.orElse(true));
	}

	/** Like {@link #hasCallbacks}, for the callbacks at close alone. */
	boolean closes(BeanDefinition outer) {
		return Parts.tree(outer, this.catalogue::effective)
			.anyMatch((definition) -> this.types.instance(definition)
				.map((known) -> Callbacks.orderMatters(known.raw())
						&& Lifecycles.closes(known.raw(), (AbstractBeanDefinition) definition))
				.orElse(true));
	}

}
