package dev.beanwright.wiring.injection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;

import dev.beanwright.toolsupport.TieBreak;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Observation.Search;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Spring's order of resolution, restated so that each step can give its reason. The
 * result is only ever compared with what the container did, or shown as a forecast.
 */
final class ResolutionRules {

	private final Recorder factory;

	private final BeanTypes types;

	private final Candidates candidates;

	ResolutionRules(Recorder factory, BeanTypes types, Candidates candidates) {
		this.factory = factory;
		this.types = types;
		this.candidates = candidates;
	}

	Decision byName(DependencyDescriptor point, String name, Reason reason) {
		return new Decision(List.of(name), reason, this.types.assignableTo(point.getDependencyType()),
				(rival) -> "the injection point asks for '" + name + "' by name");
	}

	/**
	 * Decides a point by type.
	 * @param search the candidates that the container found, or null to find them now
	 */
	Decision byType(String consumer, DependencyDescriptor point, @Nullable Search search) {
		DependencyDescriptor target = InjectionPoints.unwrap(point);
		Candidates.Pool whole = this.candidates.find(consumer, target, target.getDependencyType(), search);
		Class<?> elementType = InjectionPoints.elementType(target);
		if (elementType == null) {
			return single(whole, target);
		}
		Candidates.Pool elements = this.candidates.find(consumer, InjectionPoints.nested(target), elementType, search);
		if (elements.eligible().isEmpty() && !whole.eligible().isEmpty()) {
			return single(whole, target);
		}
		// From Spring 6.2, a collection bean that the point names comes before elements.
		for (String name : whole.eligible()) {
			if (SpringFeatures.FALLBACKS
					&& (hasName(name, target.getDependencyName()) || hasName(name, qualifierValue(target)))) {
				return new Decision(List.of(name), Reason.NAME, elements.contenders(),
						(rival) -> "the injection point names the collection bean '" + name + "'");
			}
		}
		List<String> all = new ArrayList<>(elements.eligible());
		all.remove(consumer);
		if (target.getDependencyType().isArray() || target.getDependencyType() == List.class) {
			all.sort(Comparator.comparingInt(this.candidates::declaredOrder));
		}
		List<String> collectionBeans = this.candidates.accepted(this.types.assignableTo(target.getDependencyType()),
				target);
		return new Decision(all, Reason.COLLECTION,
				Stream.concat(elements.contenders().stream(), collectionBeans.stream()).toList(),
				(rival) -> collectionBeans.contains(rival) ? "beans of the element type come first"
						: elements.excludedBecause().apply(rival));
	}

	private Decision single(Candidates.Pool pool, DependencyDescriptor point) {
		List<String> eligible = pool.eligible();
		if (eligible.size() < 2) {
			Reason reason = eligible.isEmpty() ? Reason.ABSENT : filterThatLeftOne(pool, point);
			return new Decision(eligible, reason, pool.contenders(), pool.excludedBecause());
		}
		for (TieBreak step : TieBreak.inOrder(SpringFeatures.FALLBACKS)) {
			Rule rule = ruleOf(step, eligible, point);
			List<String> left = eligible.stream().filter(rule.keeps()).toList();
			if (left.size() == 1) {
				Set<String> tied = Set.copyOf(eligible);
				String cause = rule.cause().formatted(Candidates.displayName(left.get(0), point));
				return new Decision(left, rule.reason(), pool.contenders(),
						(rival) -> tied.contains(rival) ? cause : pool.excludedBecause().apply(rival));
			}
		}
		return new Decision(eligible, Reason.UNKNOWN, pool.contenders(), pool.excludedBecause());
	}

	private Reason filterThatLeftOne(Candidates.Pool pool, DependencyDescriptor point) {
		if (this.factory.getAutowireCandidateResolver().hasQualifier(point)) {
			return Reason.QUALIFIER;
		}
		boolean others = pool.contenders().stream().anyMatch((name) -> this.candidates.needsQualifier(name, point));
		return others ? Reason.DEFAULT_CANDIDATE : Reason.ONLY_CANDIDATE;
	}

	private Rule ruleOf(TieBreak step, List<String> eligible, DependencyDescriptor point) {
		Predicate<String> primary = (name) -> this.candidates.definition(name).isPrimary();
		return switch (step) {
			case PRIMARY -> new Rule(Reason.PRIMARY, primary, "'%s' is primary");
			case LOCAL_PRIMARY -> new Rule(Reason.PRIMARY, primary.and(this.factory::containsBeanDefinition),
					"'%s' is primary, and not in a parent context");
			case NON_FALLBACK -> new Rule(Reason.NON_FALLBACK, (name) -> !this.candidates.definition(name).isFallback(),
					"it is a fallback, and '%s' is not");
			case NAME -> new Rule(Reason.NAME, (name) -> hasName(name, point.getDependencyName()),
					"'%s' matches the name of the injection point");
			case QUALIFIER -> new Rule(Reason.QUALIFIER, (name) -> hasName(name, qualifierValue(point)),
					"'%s' is named like the qualifier");
			case PRIORITY -> new Rule(Reason.PRIORITY, hasHighestPriorityAmong(eligible), "'%s' has a higher priority");
			case DEFAULT_CANDIDATE ->
				new Rule(Reason.DEFAULT_CANDIDATE, (name) -> this.candidates.definition(name).isDefaultCandidate(),
						"'%s' is the only default candidate");
			case CONTAINERS_OWN -> new Rule(Reason.DEFAULT_CANDIDATE, (name) -> !this.factory.containsBean(name),
					"the container prefers its own %s");
		};
	}

	private Predicate<String> hasHighestPriorityAmong(List<String> eligible) {
		Optional<Integer> best = eligible.stream()
			.map(this.candidates::priority)
			.flatMap(Optional::stream)
			.min(Comparator.naturalOrder());
		return (name) -> best.isPresent() && best.equals(this.candidates.priority(name));
	}

	private @Nullable String qualifierValue(DependencyDescriptor point) {
		return this.factory.getAutowireCandidateResolver().getSuggestedName(point);
	}

	private boolean hasName(String bean, @Nullable String name) {
		return name != null && bean.equals(this.factory.canonicalName(name));
	}

	private record Rule(Reason reason, Predicate<String> keeps, String cause) {
	}

}
