package dev.beanwright.wiring.injection;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;

import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Observation;
import dev.beanwright.wiring.recording.Observation.Outcome;
import dev.beanwright.wiring.recording.Recorder;

/**
 * Explains the points that the container fills by itself, holding each observation
 * against the {@link ResolutionRules}.
 */
public final class AutowiredInjections {

	static final int MAX_RIVALS = 50;

	private final Recorder factory;

	private final ResolutionRules rules;

	private final Function<Class<?>, List<Injection.Rival>> absentRivals;

	public AutowiredInjections(Recorder factory, BeanTypes types,
			Function<Class<?>, List<Injection.Rival>> absentRivals) {
		this.factory = factory;
		this.absentRivals = absentRivals;
		this.rules = new ResolutionRules(factory, types, new Candidates(factory, types));
	}

	public List<Injection> of(DefinedBean bean) {
		List<Observation> observed = bean.log().observations().stream().filter((each) -> counts(bean, each)).toList();
		List<Injection> injections = new ArrayList<>();
		for (Observation observation : observed) {
			injections.add(isSkipped(observation, observed) ? skipped(bean, observation) : explain(bean, observation));
		}
		for (DeclaredPoints.Point declared : DeclaredPoints.of(bean)) {
			DependencyDescriptor point = declared.descriptor();
			boolean lazyResource = declared.wantedName() != null && InjectionPoints.isLazy(point);
			if ((!bean.log().isPopulated() || lazyResource) && !isValue(point) && !isCovered(bean, point, observed)) {
				injections.add(deferred(bean, point, List.of(), forecast(bean, declared)));
			}
		}
		return injections;
	}

	private boolean counts(DefinedBean bean, Observation observation) {
		DependencyDescriptor point = observation.point();
		if (observation.outcome() == Outcome.PENDING || observation.outcome() == Outcome.FAILED || isValue(point)) {
			return false;
		}
		if (observation.outcome() == Outcome.AMBIGUOUS && bean.log().isPopulated()) {
			return false;
		}
		Executable creator = bean.log().creator();
		// Parameter types are compared because a proxied class has its own constructors.
		return creator == null || !InjectionPoints.isCreationParameter(point, bean.merged())
				|| Arrays.equals(creator.getParameterTypes(), ((Executable) point.getMember()).getParameterTypes());
	}

	private boolean isValue(DependencyDescriptor point) {
		return this.factory.getAutowireCandidateResolver().getSuggestedValue(point) != null;
	}

	private static boolean isCovered(DefinedBean bean, DependencyDescriptor point, List<Observation> observed) {
		return (bean.log().creator() != null && InjectionPoints.isCreationParameter(point, bean.merged()))
				|| observed.stream().anyMatch((each) -> InjectionPoints.isSame(each.point(), point));
	}

	// An optional method is not called at all when one of its arguments is missing.
	private static boolean isSkipped(Observation observation, List<Observation> observed) {
		Member member = observation.point().getMember();
		return observation.outcome() != Outcome.NULL && member instanceof Method method && isOptional(method)
				&& observed.stream()
					.filter((other) -> other.outcome() == Outcome.NULL && member.equals(other.point().getMember()))
					.anyMatch((other) -> !Objects.requireNonNull(other.point().getMethodParameter()).isOptional());
	}

	private static boolean isOptional(Method method) {
		Autowired autowired = AnnotatedElementUtils.getMergedAnnotation(method, Autowired.class);
		return autowired != null && !autowired.required();
	}

	private Injection skipped(DefinedBean bean, Observation observation) {
		return injection(bean, observation.point(), List.of(), new Decision(List.of(), Reason.ABSENT,
				observation.names(), (name) -> "the method was not called, because another argument is missing"), null);
	}

	private Injection explain(DefinedBean bean, Observation observation) {
		DependencyDescriptor point = observation.point();
		List<String> chosen = observation.names();
		if (observation.outcome() == Outcome.NAMED) {
			Decision decision = byName(point, chosen.get(0));
			return injection(bean, point, decision.winners(), decision, null);
		}
		Decision decision = this.rules.byType(bean.containerName(), point, observation.search());
		return switch (observation.outcome()) {
			case DEFERRED -> deferred(bean, point, chosen, decision);
			case INJECTED -> injection(bean, point, chosen, checked(decision, chosen), null);
			case AMBIGUOUS -> injection(bean, point, List.of(), tie(decision), null);
			default -> injection(bean, point, List.of(), nothing(observation, decision), null);
		};
	}

	private static Decision checked(Decision decision, List<String> chosen) {
		boolean agrees = !chosen.isEmpty() && Set.copyOf(decision.winners()).equals(Set.copyOf(chosen));
		return agrees ? decision : unexplained(decision);
	}

	private static Decision unexplained(Decision decision) {
		return new Decision(List.of(), Reason.UNKNOWN, decision.contenders(), (name) -> "unknown");
	}

	private static Decision tie(Decision decision) {
		return new Decision(List.of(), Reason.ABSENT, decision.contenders(), (name) -> decision.winners().contains(name)
				? "it is one of several, and nothing breaks the tie" : decision.lostBecause().apply(name));
	}

	private static Decision nothing(Observation observation, Decision decision) {
		List<String> nullBeans = observation.names();
		if (!decision.winners().equals(nullBeans)) {
			return unexplained(decision);
		}
		// A constructor or @Bean method gets an empty collection where a field would
		// fail.
		boolean empty = observation.outcome() == Outcome.MISSING && decision.reason() == Reason.COLLECTION;
		return new Decision(List.of(), empty ? Reason.COLLECTION : Reason.ABSENT, decision.contenders(),
				(name) -> nullBeans.contains(name) ? Candidates.RETURNED_NULL : decision.lostBecause().apply(name));
	}

	private Decision forecast(DefinedBean bean, DeclaredPoints.Point point) {
		String name = point.wantedName();
		if (name != null && this.factory.containsBean(name)) {
			return byName(point.descriptor(), name);
		}
		if (name != null && (!point.orByType() || hasExplicitName(point.descriptor()))) {
			return new Decision(List.of(), Reason.ABSENT, List.of(), UnaryOperator.identity());
		}
		return this.rules.byType(bean.containerName(), point.descriptor(), null);
	}

	private Decision byName(DependencyDescriptor point, String name) {
		return this.rules.byName(point, this.factory.canonicalName(name),
				hasExplicitName(point) ? Reason.EXPLICIT_REF : Reason.NAME);
	}

	private static boolean hasExplicitName(DependencyDescriptor point) {
		MergedAnnotation<?> resource = InjectionPoints.resource(point.getAnnotatedElement());
		return resource.isPresent() && resource.hasNonDefaultValue("name");
	}

	private Injection deferred(DefinedBean bean, DependencyDescriptor point, List<String> fetched, Decision decision) {
		// A provider with no single winner is still good for its stream.
		boolean stream = decision.reason() == Reason.UNKNOWN && InjectionPoints.isProvider(point);
		Injection.Forecast forecast = new Injection.Forecast(displayed(decision.winners(), point),
				stream ? Reason.COLLECTION : decision.reason());
		return injection(bean, point, fetched,
				new Decision(decision.winners(), Reason.DEFERRED, decision.contenders(), decision.lostBecause()),
				forecast);
	}

	private Injection injection(DefinedBean bean, DependencyDescriptor point, List<String> chosen, Decision decision,
			Injection.@Nullable Forecast forecast) {
		Set<String> losers = new LinkedHashSet<>(decision.contenders());
		chosen.forEach(losers::remove);
		decision.winners().forEach(losers::remove);
		List<Injection.Rival> rivals = losers.stream()
			.limit(MAX_RIVALS)
			.map((name) -> new Injection.Rival(Candidates.displayName(name, point), decision.lostBecause().apply(name)))
			.toList();
		return new Injection(InjectionPoints.describe(point, bean.merged()), point.getResolvableType().toString(),
				displayed(chosen, point), decision.reason(), rivals, losers.size() - rivals.size(), forecast,
				this.absentRivals.apply(InjectionPoints.beanType(point)));
	}

	private static List<String> displayed(List<String> names, DependencyDescriptor point) {
		return names.stream().map((name) -> Candidates.displayName(name, point)).toList();
	}

}
