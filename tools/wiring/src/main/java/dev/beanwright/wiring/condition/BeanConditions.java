package dev.beanwright.wiring.condition;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.type.MethodMetadata;

import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.Registration;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Adds to the outcome of a condition on other beans what Boot leaves unsaid: which
 * definitions it found, and which came too late for it.
 */
final class BeanConditions {

	private static final Pattern WANTED = Pattern.compile("(types|names): (.*?)(?=;| \\w+: )");

	private static final Pattern FOUND = Pattern
		.compile("found beans (?:named |[a-z ]+ '[^']*' )(.*?)(?= and found |$)");

	private static final int MAX_NOTES = 3;

	private final Recorder factory;

	private final BeanTypes types;

	BeanConditions(Recorder factory, BeanTypes types) {
		this.factory = factory;
		this.types = types;
	}

	/**
	 * Returns the message of an outcome, followed by the remarks on it.
	 * @param source the class or method that has the condition
	 * @param checked the number of its own registration, or 0 if it had none
	 */
	String withRemarks(String message, String source, long checked) {
		Stream<String> found = FOUND.matcher(message)
			.results()
			.flatMap((names) -> Stream.of(names.group(1).split(", ")))
			.flatMap((name) -> culprit(name, source).stream());
		Stream<String> late = message.contains("did not find any beans")
				? wanted(message).flatMap((name) -> tooLate(name, source, checked).stream()) : Stream.empty();
		return Stream.concat(Stream.of(message), Stream.concat(found, late).distinct().limit(MAX_NOTES))
			.collect(Collectors.joining("; "));
	}

	private Optional<String> culprit(String name, String source) {
		return Optional.ofNullable(this.factory.journal().registration(name))
			.map(BeanConditions::sourceOf)
			.map((found) -> found.equals(source)
					? "it found itself, since a scanned class is registered before its condition is checked"
					: name + " is from " + found);
	}

	private Stream<String> wanted(String message) {
		return WANTED.matcher(message)
			.results()
			.flatMap((match) -> Stream.of(match.group(2).split(", ?"))
				.flatMap((each) -> match.group(1).equals("names") ? Stream.of(each) : beansOf(each)));
	}

	// A condition sees only default candidates, and only the type that is declared.
	private Stream<String> beansOf(String typeName) {
		Class<?> type = Definitions.load(typeName, this.factory.getBeanClassLoader());
		return Stream.ofNullable(type).flatMap((wanted) -> this.types.assignableTo(wanted).stream().filter((name) -> {
			if (!this.factory.containsBeanDefinition(name)
					|| !(this.factory.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition)) {
				return false;
			}
			Method method = definition.getResolvedFactoryMethod();
			return definition.isAutowireCandidate() && SpringFeatures.isDefaultCandidate(definition)
					&& (method == null || wanted.isAssignableFrom(method.getReturnType())
							|| FactoryBean.class.isAssignableFrom(method.getReturnType()));
		}));
	}

	private Optional<String> tooLate(String name, String source, long checked) {
		return Optional.ofNullable(this.factory.journal().registration(name))
			.filter((registration) -> registration.number() > checked && !isPartOf(source, sourceOf(registration)))
			.map((registration) -> name + " (" + sourceOf(registration) + ") was not registered yet");
	}

	// What a class holds comes after its own condition as a matter of course.
	private static boolean isPartOf(String whole, String source) {
		return source.equals(whole) || source.startsWith(whole + "#");
	}

	static String sourceOf(Registration registration) {
		BeanDefinition definition = Definitions.original(registration.definition());
		MethodMetadata method = Definitions.beanMethod(definition);
		return (method != null) ? Definitions.sourceOf(method)
				: Objects.requireNonNullElse(Definitions.className(definition), "a factory method");
	}

}
