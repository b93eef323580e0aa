package dev.beanwright.wiring.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.report.Beans;

/**
 * Draws the application's own beans as a Markdown page with a Mermaid flowchart.
 */
public final class BeanDiagram {

	private static final String PAGE = """
			# Bean diagram

			The application's own beans, grouped by configuration class, XML file or package. An arrow points from a bean to
			one that it is given. Beans that have no arrow are left out.

			This page is generated: run the tests with `-Dwiring.update=true` to redraw it.

			```mermaid
			flowchart LR
			%s```
			""";

	private BeanDiagram() {
	}

	public static String of(List<BeanWiring> beansOfApplication) {
		Map<String, BeanWiring> own = new LinkedHashMap<>();
		beansOfApplication.stream().filter((bean) -> !bean.template()).forEach((bean) -> own.put(bean.name(), bean));
		Map<String, String> ids = new HashMap<>();
		Set<String> arrows = new TreeSet<>();
		for (BeanWiring bean : own.values()) {
			bean.injections()
				.stream()
				.flatMap((injection) -> Beans.targets(injection).stream())
				.filter(own::containsKey)
				.forEach((target) -> arrows.add("  " + id(bean.name(), ids) + " --> " + id(target, ids) + "\n"));
		}
		Map<String, List<BeanWiring>> groups = own.values()
			.stream()
			.filter((bean) -> ids.containsKey(bean.name()))
			.collect(Collectors.groupingBy(BeanWiring::group, TreeMap::new, Collectors.toList()));
		StringBuilder chart = new StringBuilder();
		groups.forEach((group, beans) -> {
			chart.append("  subgraph ").append(node("group " + group, Names.shorten(group), ids));
			beans.forEach((bean) -> chart.append("    ").append(node(bean.name(), label(bean), ids)));
			chart.append("  end\n");
		});
		arrows.forEach(chart::append);
		return PAGE.formatted(chart);
	}

	// A generated name repeats the class's package, sometimes after a prefix.
	private static String label(BeanWiring bean) {
		return bean.name().contains(bean.declaredType()) ? Names.shorten(bean.declaredType()) : bean.name();
	}

	private static String node(String name, String label, Map<String, String> ids) {
		String escaped = Pattern.compile("[#\"<>&`]")
			.matcher(label)
			.replaceAll((match) -> "#" + (int) match.group().charAt(0) + ";");
		return id(name, ids) + "[\"" + escaped + "\"]\n";
	}

	// Ids follow names, so that one more bean changes few lines. The prefix avoids
	// keywords.
	private static String id(String name, Map<String, String> ids) {
		if (!ids.containsKey(name)) {
			String id = "_" + Names.shorten(name).replaceAll("\\W", "_");
			while (ids.containsValue(id)) {
				id += "_";
			}
			ids.put(name, id);
		}
		return Objects.requireNonNull(ids.get(name));
	}

}
