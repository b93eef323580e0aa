package dev.beanwright.convert.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

import dev.beanwright.convert.Comparer;
import dev.beanwright.convert.report.Comparison;

@Command(name = "compare", description = { "Starts the XML and the class that replaces it, and compares the two.",
		Comparer.NOTICE,
		"Exit code 0: no difference observed; 1: a difference; 2: no comparison was possible, or no bean was observed." })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CompareCommand implements Callable<Integer> {

	@Spec
	private CommandSpec spec;

	@Option(names = "--classpath", paramLabel = "PATH", required = true,
			description = "The classes and jars of both forms, Spring's among them, separated as for java.")
	private String classPath;

	@Option(names = "--before", paramLabel = "XML", arity = "1..*", required = true,
			description = "The XML files, in the order of loading: paths or class path locations.")
	private List<String> before;

	@Option(names = "--after", paramLabel = "CLASS", required = true, description = "The configuration class.")
	private String after;

	@Option(names = "--application", paramLabel = "CLASS",
			description = "The Spring Boot application that imports the XML.")
	private @Nullable String application;

	@Option(names = "--parent", paramLabel = "XML", arity = "1..*",
			description = "The XML files of a parent context, which starts before each form.")
	private List<String> parent = new ArrayList<>();

	@Option(names = "--profile", paramLabel = "P", split = ",", description = "An active profile.")
	private List<String> profiles = new ArrayList<>();

	@Option(names = { "--property", "-D" }, paramLabel = "KEY=VALUE", description = "A system property for both forms.")
	private Map<String, String> properties = new HashMap<>();

	@Option(names = "--timeout", paramLabel = "SECONDS", defaultValue = "300",
			description = "How long each start may take. Default: ${DEFAULT-VALUE}.")
	private int timeout;

	@Option(names = "--ignore-order", description = "Accepts that different beans start and close in another order.")
	private boolean ignoreOrder;

	@Option(names = "--ignore", paramLabel = "PATH",
			description = "Accepts the differences at a path of the report, such as till.cache, and below it.")
	private List<String> ignored = new ArrayList<>();

	@Override
	public Integer call() {
		PrintWriter out = this.spec.commandLine().getOut();
		out.println(Comparer.NOTICE);
		Comparer comparer = new Comparer(Main.classPath(this.classPath));
		Optional.ofNullable(this.application).ifPresent(comparer::application);
		Comparison comparison = comparer.parent(this.parent)
			.profiles(this.profiles)
			.properties(this.properties)
			.timeout(Duration.ofSeconds(this.timeout))
			.ignoreOrder(this.ignoreOrder)
			.ignore(this.ignored)
			.compare(this.before, this.after);
		comparison.lines().forEach(out::println);
		return comparison.differences().isEmpty() ? 0 : 1;
	}

}
