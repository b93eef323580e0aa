package dev.beanwright.conventions.model;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.Guard.Setup;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.modules.Version;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.TieBreak;

/**
 * Predicts Spring's choice for an injection point, in each set-up that the guards
 * suggest.
 *
 * @param application where the beans are
 * @param consumer the bean that asks
 * @param point where it asks
 */
record Autowiring(Application application, Bean consumer, InjectionPoint point) {

	List<Choice> choices() {
		List<Bean> resources = this.application.named(this.point.resource());
		if (!resources.isEmpty()) {
			return List.of(choice(resources, resources, Reason.RESOURCE));
		}
		List<Bean> candidates = candidates();
		if (candidates.isEmpty()) {
			return List.of();
		}
		if (this.point.shape() != Shape.ALL && hasVagueRival(candidates)) {
			return List.of(choice(candidates, decide(candidates).chosen(), Reason.UNKNOWN));
		}
		if (this.point.shape() == Shape.ALL || candidates.size() == 1) {
			return List.of(decide(candidates));
		}
		if (!this.point.understood() || mayBeDecidedByUnknown(candidates)) {
			return List.of(choice(candidates, decide(candidates).chosen(), Reason.UNKNOWN));
		}
		Set<List<Bean>> groups = new LinkedHashSet<>();
		candidates.forEach((candidate) -> this.consumer.guard()
			.setupsWith(candidate.guard())
			.forEach((setup) -> groups.add(presentIn(setup, candidates))));
		// A conditional bean that no set-up here brings in is still used when it exists.
		candidates.stream()
			.filter((candidate) -> groups.stream().noneMatch((group) -> group.contains(candidate)))
			.forEach((candidate) -> groups.add(List.of(candidate)));
		return groups.stream().filter((group) -> !group.isEmpty()).map((group) -> decide(group, candidates)).toList();
	}

	private List<Bean> candidates() {
		List<Bean> fitting = this.application.ofType(this.point.type())
			.stream()
			.filter((bean) -> bean.autowireCandidate && !bean.equals(this.consumer))
			.filter((bean) -> this.point.qualifiers().isEmpty() ? bean.defaultCandidate
					: this.point.qualifiers().stream().allMatch((qualifier) -> qualifier.matches(bean)))
			.toList();
		// A configuration gets beans of its own making only when there are no others.
		List<Bean> foreign = fitting.stream().filter((bean) -> !isMadeByConsumer(bean)).toList();
		return foreign.isEmpty() ? fitting : foreign;
	}

	private boolean isMadeByConsumer(Bean bean) {
		return this.consumer.method == null && bean.method != null && !bean.method.isStatic()
				&& Objects.equals(bean.registeredClass, this.consumer.registeredClass);
	}

	// Definitions that share a name are one bean, and have a rule of their own.
	private static List<Bean> presentIn(Setup setup, List<Bean> candidates) {
		Set<String> names = new HashSet<>();
		return candidates.stream().filter((bean) -> bean.guard().holdsIn(setup) && names.add(bean.name())).toList();
	}

	private boolean hasVagueRival(List<Bean> candidates) {
		return (candidates.size() > 1 || !this.point.qualifiers().isEmpty())
				&& this.application.ofType(this.point.type()).stream().anyMatch(Bean::isVague);
	}

	private boolean mayBeDecidedByUnknown(List<Bean> candidates) {
		TypeDecl contract = this.point.type().declaration();
		boolean feignClient = contract != null
				&& contract.hierarchy().stream().anyMatch((type) -> type.hasLike("FeignClient"));
		return feignClient || candidates.stream().anyMatch((bean) -> !Roles.isKnownName(bean.name()))
				|| (this.application.isBoot() && !this.point.type().inProject()
						&& SpringNames.contains(this.point.name())
						&& this.application.named(this.point.name()).isEmpty())
				|| this.application.named(this.point.name())
					.stream()
					.anyMatch((bean) -> switch (bean.fits(this.point.type())) {
						case YES -> false;
						case MAYBE -> true;
						case NO -> bean.mayHide(this.point.type())
								|| (bean.implementation != null && bean.implementation.inherits(".*FactoryBean"));
					});
	}

	private Choice decide(List<Bean> present, List<Bean> all) {
		Choice choice = decide(present);
		boolean open = choice.reason() == Reason.AMBIGUOUS && all.stream()
			.filter((bean) -> !present.contains(bean))
			.anyMatch((absent) -> decide(Stream.concat(present.stream(), Stream.of(absent)).toList())
				.reason() != Reason.AMBIGUOUS);
		return open ? choice(present, present, Reason.UNKNOWN) : choice;
	}

	private Choice decide(List<Bean> candidates) {
		if (this.point.shape() == Shape.ALL || candidates.size() == 1) {
			return choice(candidates, candidates,
					(this.point.shape() != Shape.ALL) ? Reason.ONLY_CANDIDATE : Reason.COLLECTION);
		}
		Optional<Version> spring = this.application.module().spring();
		if (spring.isPresent()) {
			return decideBy(TieBreak.inOrder(spring.get().isAtLeast(6, 2)), candidates);
		}
		// With no version known, a priority may or may not beat a name.
		Choice choice = decideBy(TieBreak.inOrder(true), candidates);
		boolean open = (choice.reason() == Reason.NAME || choice.reason() == Reason.QUALIFIER)
				&& candidates.stream().anyMatch((bean) -> bean.priority != null);
		return open ? choice(candidates, choice.chosen(), Reason.UNKNOWN) : choice;
	}

	private Choice decideBy(List<TieBreak> steps, List<Bean> candidates) {
		for (TieBreak step : steps) {
			List<Bean> winners = candidates.stream().filter(test(step, candidates)).toList();
			if (winners.size() == 1) {
				return choice(candidates, winners, (step == TieBreak.PRIORITY && hasTie(candidates)) ? Reason.UNKNOWN
						: Reason.valueOf(step.name()));
			}
			if (!winners.isEmpty() && (step == TieBreak.PRIMARY || step == TieBreak.PRIORITY)) {
				return choice(candidates, winners,
						(step != TieBreak.PRIMARY) ? Reason.AMBIGUOUS : Reason.SEVERAL_PRIMARY);
			}
		}
		return choice(candidates, candidates, Reason.AMBIGUOUS);
	}

	private Predicate<Bean> test(TieBreak step, List<Bean> candidates) {
		return switch (step) {
			case PRIMARY -> Bean::isPrimary;
			case NON_FALLBACK -> (bean) -> !bean.fallback;
			case NAME -> (bean) -> bean.names.contains(this.point.name());
			case QUALIFIER ->
				(bean) -> this.point.qualifiers().stream().anyMatch((one) -> bean.names.contains(one.value()));
			case PRIORITY -> (bean) -> outranks(bean.priority, candidates);
			case DEFAULT_CANDIDATE -> (bean) -> bean.defaultCandidate;
			// The sources show no parent context, and none of the container's own
			// objects.
			case LOCAL_PRIMARY, CONTAINERS_OWN -> (bean) -> false;
		};
	}

	// Some versions refuse a tie for any place, if they meet it before the winner.
	private static boolean hasTie(List<Bean> candidates) {
		List<Integer> priorities = candidates.stream().flatMap((bean) -> Stream.ofNullable(bean.priority)).toList();
		return Set.copyOf(priorities).size() < priorities.size();
	}

	private static boolean outranks(@Nullable Integer priority, List<Bean> candidates) {
		return priority != null
				&& candidates.stream().allMatch((other) -> other.priority == null || other.priority >= priority);
	}

	private Choice choice(List<Bean> candidates, List<Bean> chosen, Reason reason) {
		boolean certain = candidates.stream()
			.allMatch((bean) -> this.consumer.guard().implies(bean.guard()) && this.consumer.isLoadedWith(bean));
		return new Choice(this.consumer, this.point, candidates, chosen, reason, certain);
	}

}
