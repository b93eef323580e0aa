package dev.beanwright.conventions.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;

/**
 * All that must hold for a definition to be loaded.
 *
 * @param profiles profile expressions
 * @param switches conditions on properties, which an operator sets at will
 * @param others conditions that may well depend on which other beans exist
 */
public record Guard(Set<String> profiles, Set<String> switches, Set<String> others) {

	public static final Guard ALWAYS = new Guard(Set.of(), Set.of(), Set.of());

	private static final Set<String> DEFAULT_PROFILES = Set.of("default");

	public static Guard of(Declaration declaration) {
		// Of several profile annotations, one need hold.
		List<Annotation> profiles = declaration.mergedAnnotations()
			.stream()
			.filter((one) -> one.is(Names.PROFILE) && !one.hasUnknown("value"))
			.toList();
		Guard guard = anyProfile(profiles.stream().flatMap((one) -> one.texts("value").stream()).distinct().toList());
		for (Annotation written : declaration.annotations()) {
			for (Annotation annotation : written.expand()) {
				guard = profiles.contains(annotation) ? guard : guard.and(of(annotation, written, declaration));
			}
		}
		return guard;
	}

	/** The guard of a declaration and of all the classes around it. */
	public static Guard around(Declaration declaration) {
		return declaration.owner().withEnclosing().map(Guard::of).reduce(of(declaration), Guard::and);
	}

	private static Guard of(Annotation annotation, Annotation written, Declaration declaration) {
		// One of the project's own annotations counts by what it is composed of.
		String name = annotation.type().inProject() ? "" : annotation.type().simpleName();
		if (name.equals("ConditionalOnProperty") || name.equals("ConditionalOnBooleanProperty")) {
			return new Guard(Set.of(), Set.of(annotation.identity()), Set.of());
		}
		if (name.startsWith("Conditional") && (name.contains("Bean") || name.contains("Candidate"))) {
			// The same words give another answer at each place, as beans are added.
			return other(annotation.identity() + declaration.site());
		}
		return (annotation.is(Names.CONDITIONAL, Names.PROFILE) || name.contains("Conditional"))
				? other(annotation.identity() + written.identity()) : ALWAYS;
	}

	static Guard anyProfile(List<String> expressions) {
		String any = expressions.stream().sorted().map((one) -> "(" + one + ")").collect(Collectors.joining("|"));
		return any.isEmpty() ? ALWAYS : new Guard(Set.of(any), Set.of(), Set.of());
	}

	static Guard other(String condition) {
		return new Guard(Set.of(), Set.of(), Set.of(condition));
	}

	public boolean isAlways() {
		return equals(ALWAYS);
	}

	/** Whether nothing but another bean that takes its place can turn it off. */
	public boolean holdsUnlessReplaced() {
		return this.profiles.isEmpty() && this.switches.isEmpty()
				&& this.others.stream().allMatch((condition) -> condition.contains("ConditionalOnMissingBean"));
	}

	/** Whether only profiles and properties decide, and not other beans or classes. */
	public boolean isSetByOperator() {
		return this.others.isEmpty();
	}

	public List<String> profileNames() {
		return this.profiles.stream().flatMap(ProfileExpression::names).distinct().sorted().toList();
	}

	Guard and(Guard other) {
		return implies(other) ? this : new Guard(union(this.profiles, other.profiles),
				union(this.switches, other.switches), union(this.others, other.others));
	}

	public boolean implies(Guard other) {
		return this.profiles.containsAll(other.profiles) && this.switches.containsAll(other.switches)
				&& this.others.containsAll(other.others);
	}

	/**
	 * Whether both hold together: always, in some set-up that one was written for, or
	 * never.
	 */
	public Match overlap(Guard other) {
		return equals(other) ? Match.YES : Match.MAYBE
			.and(Match.of(this.others.equals(other.others) && setupsWith(other).stream().anyMatch(other::holdsIn)));
	}

	/** Whether profiles or properties alone keep the two apart. */
	public boolean isAlternativeTo(Guard other) {
		return new Guard(this.profiles, this.switches, other.others).overlap(other) == Match.NO;
	}

	/**
	 * The set-ups that this guard or the other was written for, and in which this holds.
	 */
	List<Setup> setupsWith(Guard other) {
		// Two different switches are more likely alternatives than companions.
		Set<String> switched = other.switches.containsAll(this.switches) ? other.switches : this.switches;
		return Stream.concat(intendedProfiles(), other.intendedProfiles())
			.map((active) -> new Setup(active, switched, this.others))
			.filter(this::holdsIn)
			.distinct()
			.toList();
	}

	boolean holdsIn(Setup setup) {
		return setup.switches().containsAll(this.switches) && setup.others().containsAll(this.others)
				&& admits(setup.activeProfiles());
	}

	public boolean admits(Set<String> active) {
		return this.profiles.stream().allMatch((expression) -> ProfileExpression.holds(expression, active));
	}

	private Stream<Set<String>> intendedProfiles() {
		List<String> names = profileNames();
		List<Set<String>> simple = Stream.concat(Stream.of(DEFAULT_PROFILES), names.stream().map(Set::of))
			.filter(this::admits)
			.toList();
		return simple.isEmpty() ? Stream.of(Set.copyOf(names)) : simple.stream();
	}

	private static Set<String> union(Set<String> one, Set<String> other) {
		return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
	}

	/**
	 * One way to start an application.
	 *
	 * @param activeProfiles the profiles that are on
	 * @param switches the property conditions that hold
	 * @param others the other conditions that hold
	 */
	record Setup(Set<String> activeProfiles, Set<String> switches, Set<String> others) {
	}

}
