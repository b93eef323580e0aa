package dev.beanwright.newproject;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the command line asks for.
 */
record Options(Names names, Set<Part> without, Path folder) {

	static final String USAGE = """
			Usage: java tools/new-project/NewProject.java --group GROUP --name NAME [OPTIONS] FOLDER
			       java tools/new-project/NewProject.java --update FOLDER [--from COMMIT]
			       java tools/new-project/NewProject.java --update-tools FOLDER

			  --group GROUP      the Maven group, such as com.acme
			  --name NAME        the service's name, such as orders or order-history
			  --package PACKAGE  the base package; by default, made of the group and the name
			  --without PARTS    any of %s, separated by commas
			  FOLDER             where to write; it must be new or empty
			  --update           merges what the template has changed into a project that was made earlier
			  --from COMMIT      the version that made it, or a folder that holds that version; by default, the one
			                     in its template.properties
			  --update-tools     rebuilds the jars in FOLDER/tools, of a project that was made earlier
			""".formatted(Part.options());

	private static final Set<String> KNOWN = Set.of("--group", "--name", "--package", "--without");

	static Options parse(List<String> args) {
		Map<String, String> values = new HashMap<>();
		Path folder = read(args, KNOWN, values);
		return of(values, folder);
	}

	/**
	 * Reads the known options of a command line into a map, and returns its one folder.
	 */
	static Path read(List<String> args, Set<String> known, Map<String, String> values) {
		List<String> folders = new ArrayList<>();
		Deque<String> rest = new ArrayDeque<>(args);
		while (!rest.isEmpty()) {
			String arg = rest.remove();
			if (arg.startsWith("-")) {
				readOption(arg, rest, known, values);
			}
			else {
				folders.add(arg);
			}
		}
		return folder(folders);
	}

	static Options of(Map<String, String> values, Path folder) {
		Names names = Names.of(required(values, "--group"), required(values, "--name"),
				Optional.ofNullable(values.get("--package")));
		Set<Part> without = Arrays.stream(values.getOrDefault("--without", "").split(","))
			.filter((option) -> !option.isBlank())
			.map(Part::named)
			.collect(Collectors.toSet());
		if (without.containsAll(List.of(Part.ACCOUNTS, Part.IAM))) {
			throw new UsageException(
					"--without names both accounts and iam, so nobody could call the service. Keep one.");
		}
		return new Options(names, without, folder);
	}

	/**
	 * Gives the options with their values, as {@link #of} takes them.
	 */
	Map<String, String> values() {
		String parts = Part.OPTIONAL.stream()
			.filter(this.without::contains)
			.map(Part::option)
			.collect(Collectors.joining(","));
		return new TreeMap<>(Map.of("--group", this.names.group(), "--name", this.names.name(), "--package",
				this.names.basePackage(), "--without", parts));
	}

	static Path folderToUpdate(List<String> args) {
		List<String> rest = args.stream().filter((arg) -> !arg.equals(ToolUpdate.OPTION)).toList();
		if (rest.stream().anyMatch((arg) -> arg.startsWith("-"))) {
			throw new UsageException(ToolUpdate.OPTION + " takes a folder, and no other option.");
		}
		return folder(rest);
	}

	private static void readOption(String arg, Deque<String> rest, Set<String> known, Map<String, String> values) {
		String[] pair = arg.split("=", 2);
		String option = pair[0];
		if (!known.contains(option)) {
			throw new UsageException("There is no option " + option + ".");
		}
		if (pair.length == 1 && (rest.isEmpty() || rest.element().startsWith("--"))) {
			throw new UsageException(option + " needs a value.");
		}
		values.merge(option, (pair.length != 1) ? pair[1] : rest.remove(), (first, second) -> {
			if (!option.equals("--without")) {
				throw new UsageException(option + " is given twice.");
			}
			return first + "," + second;
		});
	}

	private static String required(Map<String, String> values, String option) {
		return Optional.ofNullable(values.get(option)).orElseThrow(() -> new UsageException(option + " is required."));
	}

	private static Path folder(List<String> folders) {
		if (folders.size() > 1) {
			throw new UsageException("Name one folder, not " + folders + ". A path with spaces needs quotes.");
		}
		if (folders.isEmpty() || folders.get(0).isBlank()) {
			throw new UsageException("Name the folder to write to.");
		}
		try {
			return Path.of(folders.get(0));
		}
		catch (InvalidPathException ex) {
			throw new UsageException("The folder's name is not a path here. " + ex.getMessage());
		}
	}

}
