package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.Verdict;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.recording.Recorder;

/**
 * The verdicts of profiles and conditions on classes and {@code @Bean} methods.
 */
public final class Conditions {

	private static final String PROFILE_CONDITION = "org.springframework.context.annotation.ProfileCondition";

	private static final String BOOT_CONDITION = "org.springframework.boot.autoconfigure.condition.SpringBootCondition";

	private final Map<String, List<Verdict>> onClasses = new HashMap<>();

	private final Map<String, Long> registered = new HashMap<>();

	private final ClassFiles files;

	private final ConditionKeys keys;

	private final BootOutcomes boot;

	private final BeanConditions beanConditions;

	private final Environment environment;

	public Conditions(Recorder factory, BeanTypes types, Environment environment) {
		this.files = new ClassFiles(factory.getBeanClassLoader());
		this.keys = new ConditionKeys(this.files);
		this.boot = BootOutcomes.of(factory);
		this.beanConditions = new BeanConditions(factory, types);
		this.environment = environment;
		factory.journal()
			.registrations()
			.flatMap((registration) -> registration.history().stream())
			.forEach((each) -> this.registered.merge(BeanConditions.sourceOf(each), each.number(), Math::min));
	}

	/** Returns what let a definition in, on each step of its import chain. */
	public List<Verdict> admitting(BeanDefinition definition, List<String> chain) {
		List<Verdict> verdicts = new ArrayList<>();
		chain.stream()
			.filter((step) -> step.contains(".") && Names.isJavaName(step))
			.distinct()
			.forEach((step) -> verdicts.addAll(this.onClasses.computeIfAbsent(step, this::admittingClass)));
		MethodMetadata method = Definitions.beanMethod(definition);
		if (method != null) {
			verdicts.addAll(admitting(method, Definitions.sourceOf(method)));
		}
		return List.copyOf(verdicts);
	}

	private List<Verdict> admittingClass(String name) {
		return this.files.read(name).map((type) -> admitting(type, name)).orElse(List.of());
	}

	private List<Verdict> admitting(AnnotatedTypeMetadata element, String source) {
		Stream<Verdict> unrecorded = unrecorded(element).stream()
			.map((condition) -> new Verdict(source,
					"the condition " + condition + " matched" + this.keys.remark(List.of(condition))));
		return Stream.concat(known(element, source, true), unrecorded).toList();
	}

	/** Returns the profiles and recorded conditions that do not hold for an element. */
	List<Verdict> refusing(AnnotatedTypeMetadata element, String source) {
		return known(element, source, false).toList();
	}

	/**
	 * Blames the conditions that leave no record, for an element that nothing else kept
	 * out.
	 */
	List<Verdict> suspected(AnnotatedTypeMetadata element, String source) {
		List<String> suspects = unrecorded(element);
		return suspects.isEmpty() ? List.of() : List.of(new Verdict(source,
				"the condition " + String.join(" or ", suspects) + " did not match" + this.keys.remark(suspects)));
	}

	private Stream<Verdict> known(AnnotatedTypeMetadata element, String source, boolean matched) {
		Stream<String> recorded = this.boot.on(source)
			.stream()
			.filter((outcome) -> outcome.matched() == matched)
			.map((outcome) -> describe(outcome, source));
		// As for Spring, one expression that holds is enough.
		List<String> profiles = element.getAnnotations()
			.stream(Profile.class)
			.flatMap((profile) -> Stream.of(profile.getStringArray(MergedAnnotation.VALUE)))
			.distinct()
			.toList();
		boolean applies = !profiles.isEmpty()
				&& this.environment.matchesProfiles(profiles.toArray(String[]::new)) == matched;
		Stream<String> profile = applies ? Stream.of(describe(profiles, "@Profile(\"%s\")", matched)) : Stream.empty();
		return Stream.concat(profile, recorded).distinct().map((outcome) -> new Verdict(source, outcome));
	}

	private String describe(BootOutcomes.Outcome outcome, String source) {
		long checked = outcome.matched() ? this.registered.getOrDefault(source, 0L) : 0;
		return outcome.describe((message) -> this.beanConditions.withRemarks(message, source, checked), this.keys);
	}

	String describe(List<String> profiles, String form, boolean matched) {
		String states = Stream.of(StringUtils.tokenizeToStringArray(String.join(" ", profiles), " !&|()"))
			.distinct()
			.map((name) -> "profile " + name
					+ (this.environment.matchesProfiles(name) ? " is active" : " is not active"))
			.collect(Collectors.joining(", "));
		return form.formatted(String.join(", ", profiles)) + (matched ? " matched: " : " did not match: ") + states;
	}

	private List<String> unrecorded(AnnotatedTypeMetadata element) {
		return ClassFiles.classesIn(element, Conditional.class)
			.stream()
			.filter((condition) -> !condition.equals(PROFILE_CONDITION))
			.filter((condition) -> !this.boot.recorded() || !this.files.supertypes(condition).contains(BOOT_CONDITION))
			.toList();
	}

	/** Tells whether a class or method gave a definition, even one that was replaced. */
	boolean wasRegistered(String source) {
		return this.registered.containsKey(source);
	}

	ClassFiles files() {
		return this.files;
	}

	BootOutcomes boot() {
		return this.boot;
	}

}
