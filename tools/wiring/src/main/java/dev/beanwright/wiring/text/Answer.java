package dev.beanwright.wiring.text;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Report;

/**
 * The answer to {@code why}.
 */
public final class Answer {

	private static final int MAX_TREES = 5;

	private static final int MAX_ABSENCES = 12;

	private Answer() {
	}

	/** Prints the answer, and returns 0 if there is such a bean, or else 1. */
	public static int print(Report report, String query, PrintStream out, PrintStream err) {
		BeanSearch search = new BeanSearch(report);
		List<BeanWiring> found = search.find(query);
		if (found.size() > MAX_TREES) {
			out.println(found.size() + " beans have the type " + query + ". Ask for one by name:");
			found.forEach((bean) -> out.println("  " + bean.name()));
			return 0;
		}
		List<Absence> absent = report.absent(query);
		List<Tree> trees = new ArrayList<>(found.stream().map(BeanTree::of).toList());
		String miss = "No bean has the name or type '" + query + "'.";
		if (!absent.isEmpty()) {
			trees.add(new Tree(found.isEmpty() ? miss + " These could have given one:" : "Left out:",
					Tree.few(absent.stream().map(BeanTree::of).toList(), found.isEmpty() ? MAX_ABSENCES : MAX_TREES,
							"definitions")));
		}
		out.print(trees.stream().map(Tree::draw).collect(Collectors.joining("\n")));
		out.flush();
		if (trees.isEmpty()) {
			List<String> near = search.suggest(query);
			err.println(miss + (near.isEmpty() ? "" : " Did you mean:"));
			near.forEach((name) -> err.println("  " + name));
		}
		return found.isEmpty() ? 1 : 0;
	}

}
