package dev.beanwright.wiring.text;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;

import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Report;

/**
 * Says, in the words of {@code why}, what came close to meeting a need.
 */
public final class CloseCalls {

	private static final int MAX_LISTED = 5;

	private final Supplier<Report> report;

	public CloseCalls(ApplicationContext context) {
		// A start with no fault never pays for the report.
		this.report = SingletonSupplier.of(() -> Report.of(context));
	}

	/** Lists the beans of a type that do not fit, and those that were kept out. */
	public List<String> ofType(String bean, String point, Class<?> type) {
		return lines((read) -> Stream.concat(read.bean(bean)
			.stream()
			.flatMap((consumer) -> consumer.injections().stream())
			.filter((injection) -> injection.point().equals(point))
			.limit(1)
			.flatMap((injection) -> injection.rivals().stream())
			.map(BeanTree::rival), read.absent(type.getName()).stream().map(BeanTree::of)));
	}

	/** Lists what could have had a name, or else the names that are near it. */
	public List<String> ofName(String name) {
		return lines((read) -> read.absent(name).isEmpty()
				? new BeanSearch(read).suggest(name).stream().map((near) -> Tree.leaf("a near name is " + near))
				: read.absent(name).stream().map(BeanTree::of));
	}

	/** Lists where each of several candidates comes from. */
	public List<String> ofTie(Collection<String> names) {
		return lines((read) -> names.stream().flatMap((name) -> read.bean(name).stream()).map(BeanTree::candidate));
	}

	private List<String> lines(Function<Report, Stream<Tree>> trees) {
		try {
			List<Tree> few = Tree.few(trees.apply(this.report.get()).toList(), MAX_LISTED, "candidates");
			return new Tree("", few).draw().lines().skip(1).toList();
		}
		catch (RuntimeException | LinkageError ex) {
			// The fault must not be lost over its explanation.
			return List.of("What came close could not be read: " + ex.getClass().getName());
		}
	}

}
