package dev.beanwright.convert.write;

import java.beans.Introspector;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.read.Places;
import dev.beanwright.convert.read.XmlContext;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Conversion;
import dev.beanwright.convert.translate.Plan;
import dev.beanwright.convert.translate.Step;

/**
 * One conversion, from reading to writing. Drafts go to a temporary folder, where the
 * compiler and the conventions checker judge them before the user gets anything.
 */
public final class Pipeline implements Supplier<Conversion> {

	private final List<Path> classPath;

	private final List<String> xml;

	private final @Nullable Survey survey;

	private final Target target;

	private final Suppressions suppressions = new Suppressions();

	private final List<String> warnings = new ArrayList<>();

	public Pipeline(ClassLoader loader, List<Path> classPath, List<String> xml, String packageName, String name,
			Path folder, boolean classPerFile, @Nullable Survey survey) {
		this.survey = survey;
		this.classPath = classPath;
		this.xml = xml;
		this.target = new Target(folder, ClassName.get(packageName, name + "Config"), classPerFile, loader);
	}

	@Override
	public Conversion get() {
		ClassName root = this.target.root();
		XmlContext context = XmlContext.read(this.xml, this.target.loader());
		Plan plan = new Plan(context, this.survey, this.target.loader(), root.packageName());
		String rootBean = Introspector.decapitalize(root.simpleName());
		if (plan.hasBean(rootBean)) {
			throw new CannotRunException("The XML has a bean '" + rootBean + "', which is what Spring would call "
					+ root.simpleName() + ". Choose another name.");
		}
		Supplier<Sources> draft = () -> new Sources(this.target, plan, context.fileComments(), this.suppressions);
		Sources sources = draft.get();
		while (!judge(sources, plan)) {
			sources = draft.get();
		}
		sources = draft.get();
		this.warnings.addAll(0, sources.warnings());
		if (context.unfitComments() > 0) {
			this.warnings.add("Comments that hold XML or a licence are not copied into Java. The XML has "
					+ context.unfitComments() + " of them.");
		}
		List<Step> steps = plan.steps();
		List<Conversion.Kept> kept = steps.stream()
			.filter((step) -> step.reason() != null)
			.map((step) -> new Conversion.Kept(step.item().file(), Places.line(step.item().element()),
					step.item().toString(), String.valueOf(step.reason())))
			.toList();
		return new Conversion(root.canonicalName(), Target.write(this.target.folder(), sources.files()),
				steps.size() - kept.size(), kept, this.warnings);
	}

	/** Returns whether the draft compiles. If not, the plan now keeps the culprits. */
	private boolean judge(Sources sources, Plan plan) {
		try {
			Path folder = Files.createTempDirectory("beanwright-convert");
			try {
				List<Path> files = Target.write(folder, sources.files());
				boolean compiles = compile(folder, files, sources, plan);
				if (compiles) {
					check(folder);
				}
				return compiles;
			}
			finally {
				FileSystemUtils.deleteRecursively(folder);
			}
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not use a temporary folder: " + ex, ex);
		}
	}

	private boolean compile(Path folder, List<Path> files, Sources sources, Plan plan) throws IOException {
		JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
		if (compiler == null) {
			this.warnings.add("This Java has no compiler, so the result has not been compiled.");
			return true;
		}
		DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
		try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
			manager.setLocationFromPaths(StandardLocation.CLASS_PATH, this.classPath);
			manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
			manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT,
					List.of(Files.createDirectory(folder.resolve("target"))));
			Iterable<? extends JavaFileObject> units = manager.getJavaFileObjectsFromPaths(
					files.stream().filter((file) -> file.toString().endsWith(".java")).toList());
			if (compiler
				.getTask(Writer.nullWriter(), manager, diagnostics, List.of("-proc:none", "-nowarn"), null, units)
				.call()) {
				return true;
			}
		}
		for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
			if (error.getKind() == Diagnostic.Kind.ERROR) {
				String message = error.getMessage(Locale.ROOT).lines().findFirst().orElse("");
				String path = (error.getSource() != null)
						? folder.toUri().relativize(error.getSource().toUri()).getPath() : "";
				List<Step> culprits = sources.stepsAt(path, error.getLineNumber());
				if (culprits.stream().allMatch((step) -> step.translation() == null)) {
					throw new CannotRunException("The result does not compile on this class path: " + message);
				}
				culprits.forEach((step) -> plan.keep(step.item(), "Its Java form does not compile: " + message));
			}
		}
		return false;
	}

	private void check(Path folder) {
		Set<Finding> findings = new LinkedHashSet<>();
		// Users may run the checker with a class path or without, and the results differ.
		for (List<Path> libraries : List.of(this.classPath, List.<Path>of())) {
			findings.addAll(new Checker(folder).preset(Preset.STRICT).classPath(libraries).check().findings());
		}
		for (Finding finding : findings) {
			// What the checker finds in the XML that stays, it found there before.
			if (finding.path().endsWith(".java") && !this.suppressions.add(finding)) {
				this.warnings.add(finding.path() + ": [" + finding.rule() + "] " + finding.message());
			}
		}
	}

}
