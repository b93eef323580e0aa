package dev.beanwright.conventions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Findings;
import dev.beanwright.conventions.rule.Findings.Entry;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Rule;
import dev.beanwright.conventions.rule.Settings;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.Workers;
import dev.beanwright.conventions.syntax.ClassPath;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Checks the sources under one folder. Each method that does work throws
 * {@link CannotCheckException} if it cannot.
 */
public final class Checker {

	private static final int MAX_ROUNDS = 50;

	private final Path folder;

	private Preset preset = Preset.RECOMMENDED;

	private List<Path> classPath = List.of();

	private boolean includeTests;

	private @Nullable Path settingsFile;

	private @Nullable Path baseline;

	private @Nullable String since;

	public Checker(Path folder) {
		this.folder = folder.toAbsolutePath().normalize();
	}

	public Checker preset(Preset preset) {
		this.preset = preset;
		return this;
	}

	/**
	 * Jars and folders of classes, from which library types are read but never loaded.
	 */
	public Checker classPath(List<Path> entries) {
		this.classPath = List.copyOf(entries);
		return this;
	}

	public Checker includeTests(boolean include) {
		this.includeTests = include;
		return this;
	}

	/** A settings file to use instead of the one in the folder. */
	public Checker settings(@Nullable Path file) {
		this.settingsFile = file;
		return this;
	}

	/** Leaves out the findings that this file lists. */
	public Checker baseline(@Nullable Path file) {
		this.baseline = file;
		return this;
	}

	/** Leaves out the findings that the sources already had at this Git revision. */
	public Checker since(@Nullable String revision) {
		this.since = revision;
		return this;
	}

	public Report check() {
		Settings settings = Settings.load(this.folder, this.settingsFile);
		List<Baseline> known = known(settings, findings(settings));
		Inspection<List<Entry>> inspection = inspectFolder(settings, findings(settings));
		List<Entry> entries = newAmong(inspection.value(), known);
		return report(Findings.fold(entries), inspection.value().size() - entries.size(), inspection, settings);
	}

	/**
	 * Works out the fixes for these rules, or for all of the preset's if there are none.
	 * It writes nothing.
	 */
	public Changes fix(List<Rule> rules) {
		for (Rule rule : rules) {
			if (!Rule.withFixes().contains(rule)) {
				throw new CannotCheckException("The rule " + rule.id() + " has no automatic fix. These have: "
						+ Rule.withFixes().stream().map(Rule::id).collect(Collectors.joining(", ")));
			}
		}
		Settings settings = Settings.load(this.folder, this.settingsFile);
		Function<Project, List<Entry>> question = (project) -> Findings.collectToFix(project, this.preset, settings,
				rules);
		List<Baseline> known = known(settings, question);
		Inspection<List<Entry>> inspection = inspectFolder(settings, question);
		List<Entry> entries = newAmong(inspection.value(), known);
		List<Finding> found = entries.stream().map(Entry::finding).toList();
		Drafts drafts = new Drafts(this.folder);
		// One fix may clear the way for another, so that a second run has nothing to do.
		for (int round = 0; drafts.apply(entries); round++) {
			if (round == MAX_ROUNDS) {
				throw new CannotCheckException(
						"The fixes do not come to an end, so nothing was changed. Try one --rule at a time");
			}
			entries = newAmong(inspect(this.folder, drafts.texts(), settings, question).value(), known);
		}
		return new Changes(new Saver(this.folder), drafts.changes(), found,
				entries.stream().map(Entry::finding).toList(), inspection.skipped());
	}

	private List<Baseline> known(Settings settings, Function<Project, List<Entry>> question) {
		List<Baseline> known = new ArrayList<>();
		if (this.baseline != null) {
			known.add(Baseline.read(this.baseline));
		}
		if (this.since != null) {
			try (GitSnapshot snapshot = new GitSnapshot(existingFolder(), this.since)) {
				known.add(Baseline.of(inspect(snapshot.folder(), Map.of(), settings, question).value()));
			}
		}
		return known;
	}

	private static List<Entry> newAmong(List<Entry> all, List<Baseline> known) {
		List<Entry> entries = new ArrayList<>(all);
		known.forEach((one) -> entries.retainAll(new HashSet<>(one.newAmong(all))));
		return entries;
	}

	/** Records all present findings in a baseline file, and reports them as known. */
	public Report writeBaseline(Path file) {
		Settings settings = Settings.load(this.folder, this.settingsFile);
		Inspection<List<Entry>> inspection = inspectFolder(settings, findings(settings));
		Baseline.of(inspection.value()).write(file);
		return report(List.of(), inspection.value().size(), inspection, settings);
	}

	private Report report(List<Finding> findings, int accepted, Inspection<?> inspection, Settings settings) {
		return new Report(findings, inspection.skipped(), inspection.fileCount(), accepted, inspection.unread(),
				settings.idleExcludes(this.folder));
	}

	/** Each configuration's beans as a tree, followed by the files that were skipped. */
	public List<String> tiers() {
		Inspection<List<String>> inspection = inspectFolder(Settings.load(this.folder, this.settingsFile),
				Checker::tiers);
		List<String> lines = new ArrayList<>(inspection.value());
		inspection.skipped().forEach((path, reason) -> lines.add(TextFormat.skipped(path, reason)));
		inspection.unread().forEach((language, count) -> lines.add("Not read: " + count + " in " + language + "."));
		return lines;
	}

	private static List<String> tiers(Project project) {
		List<String> lines = new ArrayList<>();
		for (TypeDecl type : project.beanClasses()) {
			lines.add(type + " (" + type.site().location() + ")");
			lines.addAll(project.tiers().outline(type));
		}
		return lines.isEmpty() ? List.of("No class has @Bean methods.") : lines;
	}

	private Function<Project, List<Entry>> findings(Settings settings) {
		return (project) -> Findings.collect(project, this.preset, settings);
	}

	private <T> Inspection<T> inspectFolder(Settings settings, Function<Project, T> question) {
		Inspection<T> inspection = inspect(existingFolder(), Map.of(), settings, question);
		if (inspection.fileCount() == 0) {
			StringBuilder problem = new StringBuilder("Found no Java sources or Spring XML to check in " + this.folder);
			inspection.skipped()
				.forEach((path, reason) -> problem.append("\n").append(TextFormat.skipped(path, reason)));
			inspection.unread()
				.forEach((language, count) -> problem
					.append("\nThe checker does not read " + language + " (files: " + count + ")."));
			throw new CannotCheckException(problem.toString());
		}
		return inspection;
	}

	private <T> Inspection<T> inspect(Path root, Map<String, String> drafts, Settings settings,
			Function<Project, T> question) {
		return Workers.call(() -> {
			SourceTree tree = new SourceTree(root,
					(path) -> settings.excludes(this.folder, this.folder.resolve(root.relativize(path))),
					this.includeTests);
			tree.overlay(drafts);
			try (ClassPath libraries = new ClassPath(this.classPath)) {
				Project project = new Project(tree, libraries);
				T value = question.apply(project);
				long java = tree.files()
					.stream()
					.filter((file) -> file.hasExtension(".java") && !tree.skipped().containsKey(file.path()))
					.count();
				return new Inspection<>(value, tree.skipped(), (int) java + project.xml().all().size(),
						project.unread().counts());
			}
		});
	}

	private Path existingFolder() {
		if (!Files.isDirectory(this.folder)) {
			throw new CannotCheckException(
					this.folder.toString().matches("(?s).*[?\uFFFD].*") ? FileNames.cannotSpell(this.folder.toString())
							: this.folder + (Files.exists(this.folder) ? " is not a folder" : " does not exist"));
		}
		return this.folder;
	}

	private record Inspection<T>(T value, SortedMap<String, String> skipped, int fileCount,
			SortedMap<String, Integer> unread) {
	}

}
