package dev.beanwright.convert.translate;

import java.beans.ConstructorProperties;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.read.Item;

/**
 * Finds the constructor or factory method that Spring would call, and its arguments.
 * Spring decides by the real objects; this has only their types, and gives up where those
 * leave a doubt.
 */
final class Overloads {

	/** Spring's bonus for arguments that need no conversion. */
	private static final int UNCONVERTED = -1024;

	private final Knowledge known;

	private final AbstractBeanDefinition definition;

	private final Item item;

	private final boolean autowiring;

	Overloads(Knowledge known, AbstractBeanDefinition definition, Item item, boolean autowiring) {
		this.known = known;
		this.definition = definition;
		this.item = item;
		this.autowiring = autowiring;
	}

	Choice choose(List<? extends Executable> candidates, String what) {
		List<Choice> viable = candidates.stream()
			.filter((candidate) -> !candidate.isSynthetic())
			.flatMap((candidate) -> match(candidate, candidates.size() == 1).stream())
			.sorted(Comparator.comparingInt((Choice choice) -> -choice.arguments().size())
				.thenComparingInt(Choice::weight))
			.toList();
		MustStay.when(viable.isEmpty(), "No " + what + " takes its arguments.");
		Choice best = viable.get(0);
		if (viable.size() > 1) {
			Choice next = viable.get(1);
			boolean tied = next.arguments().size() == best.arguments().size() && next.weight() == best.weight();
			MustStay.when(tied || !best.certain() || !Modifier.isPublic(best.executable().getModifiers()),
					"Which " + what + " Spring takes is not certain before the start.");
		}
		return best;
	}

	private Optional<Choice> match(Executable candidate, boolean alone) {
		Optional<List<Optional<ValueHolder>>> eager = place(candidate, true);
		Optional<List<Optional<ValueHolder>>> cautious = place(candidate, false);
		List<Choice> choices = Stream.concat(eager.stream(), cautious.stream())
			.distinct()
			.flatMap((arguments) -> weigh(candidate, arguments, alone).stream())
			.toList();
		MustStay.when(choices.size() > 1,
				"Which parameter each argument goes to depends on classes that are not known before the start.");
		return choices.stream().findFirst();
	}

	/** Deals the arguments out as Spring does, taking doubtful types to match or not. */
	private Optional<List<Optional<ValueHolder>>> place(Executable candidate, boolean doubtMatches) {
		ConstructorArgumentValues values = this.definition.getConstructorArgumentValues();
		List<ValueHolder> unused = new ArrayList<>(values.getGenericArgumentValues());
		boolean complete = candidate.getParameterCount() == values.getArgumentCount();
		if (candidate.getParameterCount() < values.getArgumentCount() || (!complete && !this.autowiring)) {
			return Optional.empty();
		}
		List<String> names = names(candidate);
		List<Optional<ValueHolder>> arguments = new ArrayList<>();
		for (Class<?> type : candidate.getParameterTypes()) {
			int index = arguments.size();
			String name = names.isEmpty() ? "" : names.get(index);
			Optional<ValueHolder> holder = Optional.ofNullable(values.getIndexedArgumentValue(index, type, name))
				.or(() -> take(unused, (one) -> suits(one, type, name, doubtMatches)))
				.or(() -> take(unused, (one) -> complete && one.getType() == null && one.getName() == null));
			if (holder.isEmpty() && !this.autowiring) {
				return Optional.empty();
			}
			arguments.add(holder);
		}
		return Optional.of(arguments);
	}

	private static Optional<ValueHolder> take(List<ValueHolder> unused, Predicate<ValueHolder> wanted) {
		Optional<ValueHolder> holder = unused.stream().filter(wanted).findFirst();
		holder.ifPresent(unused::remove);
		return holder;
	}

	/** The names that Spring sees: without {@code -parameters} there may be none. */
	static List<String> names(Executable executable) {
		ConstructorProperties annotation = executable.getAnnotation(ConstructorProperties.class);
		ParameterNameDiscoverer discoverer = new DefaultParameterNameDiscoverer();
		@Nullable String[] names = (executable instanceof Method method) ? discoverer.getParameterNames(method)
				: discoverer.getParameterNames((Constructor<?>) executable);
		if (annotation != null) {
			return List.of(annotation.value());
		}
		return (names != null) ? Stream.of(names).map(String::valueOf).toList() : List.of();
	}

	private boolean suits(ValueHolder holder, Class<?> type, String name, boolean doubtMatches) {
		if (holder.getName() == null && holder.getType() == null) {
			Fit fit = fit(holder.getValue(), type);
			return fit == Fit.ASSIGNED || (fit == Fit.PERHAPS_ASSIGNED && doubtMatches);
		}
		return (holder.getName() == null || name.isEmpty() || name.equals(holder.getName()))
				&& (holder.getType() == null || ClassUtils.matchesTypeName(type, holder.getType()));
	}

	private Optional<Choice> weigh(Executable candidate, List<Optional<ValueHolder>> arguments, boolean alone) {
		int weight = 0;
		Set<Fit> fits = EnumSet.noneOf(Fit.class);
		for (int index = 0; index < arguments.size(); index++) {
			Class<?> type = candidate.getParameterTypes()[index];
			Optional<ValueHolder> holder = arguments.get(index);
			Fit fit = holder.isPresent() ? fit(holder.get().getValue(), type)
					: autowired(candidate.getParameters()[index], alone);
			fits.add(fit);
			if (fit == Fit.ASSIGNED && holder.isPresent()) {
				weight += this.known.types()
					.ofValue(holder.get().getValue())
					.map((value) -> distance(type, value.raw()))
					.orElse(0);
			}
		}
		boolean converted = fits.contains(Fit.CONVERTED) || fits.contains(Fit.PERHAPS_CONVERTED);
		boolean certain = !fits.contains(Fit.PERHAPS_ASSIGNED) && !fits.contains(Fit.PERHAPS_CONVERTED);
		return fits.contains(Fit.NONE) ? Optional.empty()
				: Optional.of(new Choice(candidate, arguments, weight + (converted ? 0 : UNCONVERTED), certain));
	}

	private static int distance(Class<?> parameter, Class<?> argument) {
		int distance = parameter.isInterface() ? 1 : 0;
		Class<?> type = argument.isInterface() ? Object.class : argument.getSuperclass();
		for (; type != null && parameter.isAssignableFrom(type); type = type.getSuperclass()) {
			distance += 2;
		}
		return distance;
	}

	private Fit autowired(Parameter parameter, boolean alone) {
		Class<?> type = parameter.getType();
		if (alone || Injections.isBuiltIn(type) || Injections.isOptional(type)) {
			return Fit.ASSIGNED;
		}
		JavaType wanted = JavaType.of(parameter.getParameterizedType(), Map.of());
		List<Defined> beans = this.known.candidates(wanted);
		if (parameter.getAnnotations().length == 0 && beans.isEmpty() && !this.known.surroundings().isOpen()
				&& !Injections.takesSystemProperties(type)) {
			return Fit.NONE;
		}
		boolean single = beans.size() == 1 || !Injections.element(wanted).equals(wanted);
		return (parameter.getAnnotations().length == 0 && single
				&& beans.stream().anyMatch((bean) -> bean.isLoadedWith(this.item))) ? Fit.ASSIGNED
						: Fit.PERHAPS_ASSIGNED;
	}

	private Fit fit(@Nullable Object value, Class<?> target) {
		if (Parts.isNull(value)) {
			return target.isPrimitive() ? Fit.NONE : Fit.ASSIGNED;
		}
		Types.Known type = this.known.types().ofValue(value).orElse(new Types.Known(JavaType.OBJECT, false));
		Class<?> wanted = ClassUtils.resolvePrimitiveIfNecessary(target);
		if (wanted.isAssignableFrom(type.raw())) {
			return Fit.ASSIGNED;
		}
		if (!type.exact() && (type.raw().isAssignableFrom(wanted) || wanted.isInterface()
				|| (type.raw().isInterface() && !Modifier.isFinal(wanted.getModifiers())))) {
			return Fit.PERHAPS_ASSIGNED;
		}
		String text = Parts.text(value);
		if (this.known.conversions().give(target) || (text != null && this.known.conversions().edit(text))
				|| target == Optional.class) {
			return Fit.PERHAPS_CONVERTED;
		}
		return (type.raw() != String.class) ? objectFit(value, type.raw(), wanted) : textFit(text, target);
	}

	private static Fit objectFit(@Nullable Object value, Class<?> type, Class<?> target) {
		boolean many = target.isArray() || Collection.class.isAssignableFrom(target);
		if ((value instanceof Collection && many) || (value instanceof Map && target == Properties.class)) {
			return Fit.CONVERTED;
		}
		boolean container = type.isArray() || Collection.class.isAssignableFrom(type)
				|| Map.class.isAssignableFrom(type);
		boolean unwrapped = container && !(value instanceof Collection<?> list && list.size() != 1)
				&& !(value instanceof Map);
		boolean simple = BeanUtils.isSimpleValueType(type) && BeanUtils.isSimpleValueType(target);
		return (many || unwrapped || simple || (container && Map.class.isAssignableFrom(target)))
				? Fit.PERHAPS_CONVERTED : Fit.NONE;
	}

	private static Fit textFit(@Nullable String text, Class<?> target) {
		if (text != null && !Texts.isDynamic(text) && Texts.hasLiteral(target)) {
			try {
				Texts.convert(text, target);
				return Fit.CONVERTED;
			}
			catch (MustStay ex) {
				return Fit.NONE;
			}
		}
		if (text != null && Texts.isConstant(text, target)) {
			return Fit.CONVERTED;
		}
		boolean possible = target.isArray() || target.isEnum() || Resource.class.isAssignableFrom(target)
				|| new SimpleTypeConverter().getDefaultEditor(target) != null
				|| ClassUtils.hasConstructor(target, String.class)
				|| ClassUtils.isPresent(target.getName() + "Editor", target.getClassLoader())
				|| Stream.of(target.getFields())
					.anyMatch((field) -> field.getType() == target && text != null
							&& field.getName().equals(text.trim()));
		return possible ? Fit.PERHAPS_CONVERTED : Fit.NONE;
	}

	private enum Fit {

		ASSIGNED, PERHAPS_ASSIGNED, CONVERTED, PERHAPS_CONVERTED, NONE

	}

	/**
	 * A constructor or method that could take the arguments.
	 *
	 * @param executable which one
	 * @param arguments what each parameter gets, or nothing if it is autowired
	 * @param weight Spring's measure of the match, at best: the lowest wins
	 * @param certain whether it is sure to take them
	 */
	record Choice(Executable executable, List<Optional<ValueHolder>> arguments, int weight, boolean certain) {
	}

}
