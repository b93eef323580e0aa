package dev.beanwright.wiring;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.MapPropertySource;

import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.text.BeanTree;

/**
 * The command {@code why BEAN}: explains a bean, given its name, an alias or a type.
 */
public final class WhyCommand {

	private static final int MAX_TREES = 5;

	// Errors still show, so that a failed start explains itself.
	private static final Map<String, Object> QUIET = Map.of("spring.main.banner-mode", "off",
			"logging.threshold.console", "error", "logging.threshold.file", "off");

	private WhyCommand() {
	}

	/**
	 * Inspects an application, as {@link Wiring#inspect} does, and prints the
	 * explanation.
	 * @param args the arguments after {@code why}: one bean, and any {@code --settings}
	 * @return the exit code: 0 if explained, 1 if there is no such bean, 2 for wrong
	 * usage
	 */
	public static int run(SpringApplication application, String... args) {
		List<String> beans = Stream.of(args).filter((arg) -> !arg.startsWith("--")).toList();
		if (beans.size() != 1 || beans.get(0).isBlank()) {
			System.err.println("Usage: why BEAN [--setting=value ...], where BEAN is one name, alias or type");
			return 2;
		}
		application.addListeners(new QuietLogging());
		String[] settings = Stream.of(args).filter((arg) -> arg.startsWith("--")).toArray(String[]::new);
		return explain(Wiring.inspect(application, settings), beans.get(0).strip(), System.out, System.err);
	}

	static int explain(Wiring wiring, String query, PrintStream out, PrintStream err) {
		BeanSearch search = new BeanSearch(wiring.report());
		List<BeanWiring> found = search.find(query);
		if (found.isEmpty()) {
			List<String> near = search.suggest(query);
			err.println("No bean has the name or type '" + query + "'." + (near.isEmpty() ? "" : " Did you mean:"));
			near.forEach((name) -> err.println("  " + name));
			return 1;
		}
		if (found.size() > MAX_TREES) {
			out.println(found.size() + " beans have the type " + query + ". Ask for one by name:");
			found.forEach((bean) -> out.println("  " + bean.name()));
		}
		else {
			out.print(found.stream().map(BeanTree::draw).collect(Collectors.joining("\n")));
		}
		return 0;
	}

	private static final class QuietLogging
			implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

		@Override
		public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
			event.getEnvironment().getPropertySources().addFirst(new MapPropertySource("why", QUIET));
		}

		@Override
		public int getOrder() {
			return LoggingApplicationListener.DEFAULT_ORDER - 1;
		}

	}

}
