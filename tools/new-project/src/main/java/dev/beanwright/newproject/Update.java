package dev.beanwright.newproject;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The command {@code --update}: generates a project as it was and as it would be now, and
 * merges the difference into what its owner has made of it.
 */
record Update(Path repository, Tool.Builder tools, PrintStream out) {

	static final String OPTION = "--update";

	private static final String FROM = "--from";

	/**
	 * Returns whether the merge was free of conflicts.
	 */
	boolean run(List<String> args) throws IOException {
		Map<String, String> values = new HashMap<>();
		Path project = Options.read(args.stream().filter((arg) -> !arg.equals(OPTION)).toList(), Set.of(FROM), values);
		Merge merge = new Merge(project);
		Origin origin = Origin.of(project, merge.files());
		String from = values.getOrDefault(FROM, origin.commit());
		if (from.isBlank()) {
			throw new UsageException(project + " does not record the commit that made it. Name that with --from.");
		}
		Path scratch = Files.createTempDirectory("new-project-update");
		Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(merge, scratch)));
		try {
			return update(merge, origin.options(), new EarlierTemplate(this.repository, from), scratch);
		}
		finally {
			cleanUp(merge, scratch);
		}
	}

	private boolean update(Merge merge, Options options, EarlierTemplate earlier, Path scratch) throws IOException {
		this.out.println("Making the project again, as " + earlier.version() + " did and as this version does...");
		Path before = earlier.generate(options, scratch);
		Path after = scratch.resolve("after");
		new Target(after).write(Main.project(this.repository, this.tools, options));
		boolean staleRecords = settleUnmergeable(options.folder(), before, after);
		String notes = earlier.upgradeNotes(Part.withOrphans(options.without()));
		List<String> conflicts = merge.apply(before, after);
		String changes = merge.changes();
		merge.keep();
		this.out.println(changes.isEmpty() ? "Nothing has changed." : changes + "\n\n" + notes);
		conflicts.forEach((file) -> this.out.println("Conflict: " + file));
		this.out.println("Nothing is committed. " + (conflicts.isEmpty() ? "Run" : "Resolve the conflicts, run")
				+ " mvn verify" + (staleRecords ? " -Dwiring.update=true" : "")
				+ ", and commit. To go back, run git reset --hard.");
		return conflicts.isEmpty();
	}

	// Some files are replaced, and some are the project's own tests' to write again.
	private static boolean settleUnmergeable(Path project, Path before, Path after) throws IOException {
		for (String replaced : List.of(Origin.FILE, Tool.CONVENTIONS.jar(), Tool.WIRING.jar())) {
			Files.deleteIfExists(before.resolve(replaced));
			if (Files.exists(project.resolve(replaced)) && Files.exists(after.resolve(replaced))) {
				Files.createDirectories(Objects.requireNonNull(before.resolve(replaced).getParent()));
				Files.copy(project.resolve(replaced), before.resolve(replaced));
			}
		}
		boolean stale = false;
		for (String written : List.of(WiringRecords.SNAPSHOT, WiringRecords.DIAGRAM)) {
			Path own = project.resolve(written);
			if (Files.exists(own) && Files.exists(before.resolve(written))
					&& !Arrays.equals(Text.read(own), Text.read(before.resolve(written)))) {
				Files.copy(before.resolve(written), after.resolve(written), StandardCopyOption.REPLACE_EXISTING);
				stale = true;
			}
		}
		return stale;
	}

	private static synchronized void cleanUp(Merge merge, Path scratch) {
		try {
			merge.close();
			if (Files.exists(scratch)) {
				Target.delete(scratch);
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
