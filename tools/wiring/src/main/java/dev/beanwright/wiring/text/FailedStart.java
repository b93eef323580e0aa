package dev.beanwright.wiring.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Beans;
import dev.beanwright.wiring.report.Report;

/**
 * Explains a failed start in a few lines. It never quotes an exception's message, which
 * may hold a setting's value.
 */
public final class FailedStart {

	private static final int MAX_LISTED = 5;

	private final Report report;

	private final List<Throwable> causes;

	// The beans that were being created, outermost first.
	private final List<String> creating = new ArrayList<>();

	private FailedStart(Report report, Throwable failure) {
		this.report = report;
		this.causes = causesOf(failure);
		for (Throwable cause : this.causes) {
			if (cause instanceof BeanCreationException creation && creation.getBeanName() != null
					&& !(cause instanceof BeanCurrentlyInCreationException)
					&& !creation.getBeanName().equals(consumer())) {
				this.creating.add(creation.getBeanName());
			}
		}
	}

	/** Tells whether a failure lies in the wiring, and not in what a bean does. */
	public static boolean isWiring(@Nullable Throwable failure) {
		return causesOf(failure).stream()
			.anyMatch((cause) -> cause instanceof NoSuchBeanDefinitionException
					|| cause instanceof BeanCurrentlyInCreationException
					|| cause instanceof BeanNotOfRequiredTypeException);
	}

	public static String explain(Report report, Throwable failure) {
		return new FailedStart(report, failure).tree().draw();
	}

	private static List<Throwable> causesOf(@Nullable Throwable failure) {
		List<Throwable> causes = new ArrayList<>();
		for (Throwable each = failure; each != null && !causes.contains(each); each = each.getCause()) {
			causes.add(each);
		}
		return causes;
	}

	private Tree tree() {
		for (Throwable cause : this.causes) {
			if (cause instanceof NoUniqueBeanDefinitionException several) {
				return several(several);
			}
			if (cause instanceof NoSuchBeanDefinitionException none) {
				return none(none);
			}
			if (cause instanceof BeanCurrentlyInCreationException cycle) {
				return cycle(String.valueOf(cycle.getBeanName()));
			}
			if (cause instanceof BeanNotOfRequiredTypeException mismatch) {
				return mismatch(mismatch);
			}
		}
		String thrown = this.causes.get(this.causes.size() - 1).getClass().getName();
		return failure((this.creating.isEmpty() ? "" : "creating " + consumer() + " ended in ") + thrown, List.of());
	}

	private Tree none(NoSuchBeanDefinitionException failure) {
		String wanted = wanted(failure);
		List<Tree> details = new ArrayList<>();
		failedPoint().ifPresent((point) -> point.rivals().stream().map(BeanTree::rival).forEach(details::add));
		this.report.absent(wanted).stream().map(BeanTree::of).forEach(details::add);
		if (details.isEmpty() && failure.getBeanName() != null) {
			new BeanSearch(this.report).suggest(wanted)
				.forEach((name) -> details.add(Tree.leaf("a near name is " + name)));
		}
		String what = (failure.getBeanName() != null) ? "a bean named " + wanted
				: "a bean of type " + Names.shorten(wanted);
		return failure(needs(what) + ", and " + (failedPoint().filter((point) -> !point.rivals().isEmpty()).isPresent()
				? "none fits" : "there is none"), Tree.few(details, MAX_LISTED, "candidates"));
	}

	private Tree several(NoUniqueBeanDefinitionException failure) {
		Collection<String> names = failure.getBeanNamesFound();
		List<BeanWiring> beans = (names != null)
				? names.stream().flatMap((name) -> this.report.bean(name).stream()).toList()
				: new BeanSearch(this.report).find(wanted(failure));
		List<Tree> details = beans.stream().map(BeanTree::candidate).toList();
		return failure(needs("one bean of type " + Names.shorten(wanted(failure))) + ", and there are several",
				Tree.few(details, MAX_LISTED, "candidates"));
	}

	private Tree cycle(String first) {
		List<String> ring = new ArrayList<>(
				this.creating.subList(Math.max(0, this.creating.indexOf(first)), this.creating.size()));
		if (!ring.contains(first)) {
			ring.add(0, first);
		}
		ring.add(first);
		List<Tree> steps = new ArrayList<>();
		for (int i = 1; i < ring.size(); i++) {
			String next = ring.get(i);
			String through = pointsOf(ring.get(i - 1)).filter((point) -> Beans.targets(point).contains(next))
				.findFirst()
				.map((point) -> " (" + BeanTree.point(point) + ")")
				.orElse("");
			steps.add(Tree.leaf(ring.get(i - 1) + " needs " + next + through));
		}
		return new Tree("The start failed: there is a cycle, " + String.join(" > ", ring) + ".", steps);
	}

	private Tree mismatch(BeanNotOfRequiredTypeException failure) {
		List<Tree> details = this.report.bean(failure.getBeanName())
			.map((bean) -> Stream.concat(Stream.of(BeanTree.origin(bean)), BeanTree.proxy(bean).stream()).toList())
			.orElse(List.of());
		return failure(needs(failure.getBeanName() + " as a " + Names.shorten(failure.getRequiredType().getName()))
				+ ", and it is not one", details);
	}

	private Tree failure(String summary, List<Tree> details) {
		List<Tree> lines = new ArrayList<>(details);
		if (this.creating.size() > 1) {
			lines.add(Tree.leaf("reached through " + String.join(" > ", this.creating)));
		}
		return new Tree("The start failed: " + summary + ".", lines);
	}

	private String needs(String what) {
		return Objects.requireNonNullElse(consumer(), "the application") + " needs " + what
				+ failedPoint().map((point) -> " for its " + point.point()).orElse("");
	}

	private @Nullable String consumer() {
		return this.creating.isEmpty() ? null : this.creating.get(this.creating.size() - 1);
	}

	private static String wanted(NoSuchBeanDefinitionException failure) {
		Class<?> type = failure.getBeanType();
		return Objects.requireNonNullElse(failure.getBeanName(), (type != null) ? type.getName() : "unknown");
	}

	private Optional<Injection> failedPoint() {
		String type = this.causes.stream()
			.filter(NoSuchBeanDefinitionException.class::isInstance)
			.map((cause) -> wanted((NoSuchBeanDefinitionException) cause))
			.findFirst()
			.orElse(null);
		// The last such point ended the creation; an earlier one was optional.
		return pointsOf(consumer())
			.filter((point) -> point.reason() == Reason.ABSENT && type != null
					&& String.valueOf(point.type()).contains(type))
			.reduce((earlier, later) -> later);
	}

	private Stream<Injection> pointsOf(@Nullable String name) {
		return Stream.ofNullable(name)
			.flatMap((known) -> this.report.bean(known).stream())
			.flatMap((bean) -> bean.injections().stream());
	}

}
