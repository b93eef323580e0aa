package dev.beanwright.convert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

import dev.beanwright.convert.Converter;

@Command(name = "convert",
		description = "Writes Java configuration for Spring XML. It creates none of the XML's beans.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ConvertCommand implements Runnable {

	@Spec
	private CommandSpec spec;

	@Parameters(paramLabel = "XML", arity = "1..*",
			description = "All the files of one context, in the order of loading: paths or class path locations.")
	private List<String> xml;

	@Option(names = "--classpath", paramLabel = "PATH", required = true,
			description = "The application's classes and jars, Spring's among them, separated as for java.")
	private String classPath;

	@Option(names = "--package", paramLabel = "PACKAGE", required = true, description = "The package to write.")
	private String packageName;

	@Option(names = "--name", paramLabel = "NAME", required = true,
			description = "NAMEConfig is the class that imports everything.")
	private String name;

	@Option(names = "--out", paramLabel = "DIR", required = true,
			description = "Files go into DIR/src/main. None is ever replaced.")
	private Path out;

	@Option(names = "--application", paramLabel = "CLASS",
			description = "The Spring Boot application that imports the XML.")
	private @Nullable String application;

	@Option(names = "--profile", paramLabel = "P", split = ",", description = "An active profile of that application.")
	private List<String> profiles = new ArrayList<>();

	@Option(names = { "--property", "-D" }, paramLabel = "KEY=VALUE",
			description = "A system property for that application.")
	private Map<String, String> properties = new HashMap<>();

	@Option(names = "--class-per-file", description = "One class for each XML file, not for each top-level bean.")
	private boolean classPerFile;

	@Override
	public void run() {
		Converter converter = new Converter(Main.classPath(this.classPath), this.packageName, this.name);
		Optional.ofNullable(this.application).ifPresent(converter::application);
		converter.classPerFile(this.classPerFile)
			.profiles(this.profiles)
			.properties(this.properties)
			.convert(this.xml, this.out)
			.lines()
			.forEach(this.spec.commandLine().getOut()::println);
	}

}
