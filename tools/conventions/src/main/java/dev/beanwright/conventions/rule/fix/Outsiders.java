package dev.beanwright.conventions.rule.fix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.Workers;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * What other files do with a configuration class. Tests, excluded files and the modules
 * beside the checked folder count too, since they must still compile.
 */
final class Outsiders {

	private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts",
			"settings.gradle", "settings.gradle.kts", "src/main");

	/** The files that name each class, among those that the index has not surveyed. */
	private final Map<String, List<SourceFile>> mentions = new HashMap<>();

	private final Map<SourceFile, String> texts = new HashMap<>();

	private final TypeIndex index;

	private final Set<String> fileNames = new HashSet<>();

	private final Map<List<Object>, Boolean> answers = new HashMap<>();

	Outsiders(Project project) {
		this.index = project.index();
		Set<String> names = Stream.concat(project.configurations().stream(), project.beanClasses().stream())
			.map(TypeDecl::name)
			.collect(Collectors.toSet());
		Map<Path, SourceFile> files = new LinkedHashMap<>();
		Stream.of(new SourceTree(topOfBuild(project.tree().root()), (path) -> false, true), project.tree())
			.flatMap((tree) -> tree.files().stream())
			.forEach((file) -> files.put(file.location(), file));
		files.values().forEach((file) -> this.fileNames.add(file.name().toLowerCase(Locale.ROOT)));
		this.index.files().forEach((file) -> files.remove(file.location()));
		List<SourceFile> others = List.copyOf(files.values());
		List<Set<String>> found = Workers.map(others, (file) -> namesIn(file, names));
		for (int i = 0; i < others.size(); i++) {
			for (String name : found.get(i)) {
				this.mentions.computeIfAbsent(name, (key) -> new ArrayList<>()).add(others.get(i));
			}
		}
	}

	/** The outermost build that the folder is in, as a source folder or as a module. */
	private static Path topOfBuild(Path folder) {
		Path top = folder;
		for (Path outer = folder; outer != null; outer = Files.exists(outer.resolve(".git")) ? null
				: outer.getParent()) {
			Path way = outer.relativize(top);
			if ((way.startsWith("src") || way.getNameCount() <= 2)
					&& BUILD_FILES.stream().map(outer::resolve).anyMatch(Files::exists)) {
				top = outer;
			}
		}
		return top;
	}

	private static Set<String> namesIn(SourceFile file, Set<String> names) {
		Set<String> found = new HashSet<>();
		// This passes over every file of the build, and a pattern takes several times as
		// long.
		char[] text = file.textOrEmpty().toCharArray();
		for (int end = 0; end < text.length;) {
			int start = end++;
			if (Character.isUpperCase(text[start])) {
				while (end < text.length && (Character.isLetterOrDigit(text[end]) || text[end] == '_')) {
					end++;
				}
				String word = new String(text, start, end - start);
				if (names.contains(word)) {
					found.add(word);
				}
			}
		}
		return found;
	}

	/** Whether a class of this name exists anywhere, in whatever case. */
	boolean hasFile(String className) {
		return this.fileNames.contains(className.toLowerCase(Locale.ROOT) + ".java");
	}

	/** Objects if a subclass could override or use what changes. */
	void requireNoSubclass(ClassText owner) throws Obstacle {
		String name = owner.type().name();
		Obstacle.when(owner.type().isAbstract(), name + " is abstract, and subclasses may rely on it as it is");
		refuse(owner, true, "extends " + name, "(?:\\bextends\\s+|:\\s*)" + written(owner) + "\\b(?![.:])"
				+ "|\\bnew\\s+" + written(owner) + "\\s*\\([^;{]*\\)\\s*\\{");
	}

	/** Objects if code other than the class's own may call the method. */
	void requireNoCaller(ClassText owner, String method) throws Obstacle {
		String type = owner.type().name();
		refuse(owner, holdsInstance(owner), "may call " + method + "()",
				"(?<!\\bthis)\\s*+(?:\\.\\s*" + method + "\\s*\\(|::\\s*" + method + "\\b)|factory-method\\W+" + method
						+ "\\b|(?:[mM]ethod\\w*\\([^;]*)\"" + method + "\"|import static [\\w.]*" + type + "\\.(?:\\*|"
						+ method + "\\b)");
	}

	/** Objects if code other than Spring's may make the class, or reach for the field. */
	void requireLeftToSpring(ClassText owner, VariableDecl field) throws Obstacle {
		String type = owner.type().name();
		refuse(owner, true, "makes " + type + " itself",
				"\\bnew\\s+" + written(owner) + "\\s*[(<]|\\b" + type
						+ "(?:::new|\\(\\))(?!\\s*\\{)|@(?:InjectMocks|Spy)\\b[^;]*\\b" + type
						+ "\\b|class=\"[\\w.$]*\\b" + type + "\"\\s*(?:>|[pc]:)");
		refuse(owner, holdsInstance(owner), "may use '" + field.name() + "'",
				"Field\\w*\\([^;]*\"" + field.name() + "\"" + ((field.isPrivate() && !holdsInstance(owner)) ? ""
						: "|(?<!\\bthis)\\." + field.name() + "\\b(?![(.]\\w*;)"));
	}

	/** Objects if anything but a use of its constants names the class. */
	void requireUnnamed(ClassText owner) throws Obstacle {
		refuse(owner, true, "names " + owner.type().name() + ", and may load it without the new classes",
				"(?m)^(?!\\s*(?:import|\\*|//)).*(?<!class )\\b" + owner.type().name()
						+ "\\b(?!\\.\\p{Lu}[\\p{Lu}\\d_]*\\b)");
	}

	/** Objects if another file that names the class has this word. */
	void requireUnused(ClassText owner, String member) throws Obstacle {
		refuse(owner, false, "uses " + member, "\\b" + member + "\\b");
	}

	/** A pattern for the class's name, with or without what may qualify it. */
	private static String written(ClassText owner) {
		return "(?:" + Pattern.quote(owner.type().file().packageName()) + "\\.)?(?:\\p{Lu}\\w*\\.)*"
				+ owner.type().name();
	}

	private boolean holdsInstance(ClassText owner) {
		return this.answers.computeIfAbsent(List.of(owner.type()),
				(key) -> owner.file()
					.unit()
					.findFirst(ClassOrInterfaceType.class,
							(type) -> type.getNameAsString().equals(owner.type().name())
									&& !(type.getParentNode().orElseThrow() instanceof ClassExpr))
					.isPresent());
	}

	private void refuse(ClassText owner, boolean ownFileToo, String deed, String regex) throws Obstacle {
		TypeDecl type = owner.type();
		List<SourceFile> files = Stream
			.of(this.index.files(Use.NAME, type.name()), this.index.files(Use.STRING, type.qualifiedName()),
					this.mentions.getOrDefault(type.name(), List.of()).stream())
			.flatMap(Function.identity())
			.toList();
		for (SourceFile file : files) {
			boolean own = file.location().equals(type.file().location());
			Obstacle.when((ownFileToo || !own) && matches(file, regex), file.name() + " " + deed);
		}
	}

	// Each finding in a class asks the same questions of the same files.
	private boolean matches(SourceFile file, String regex) {
		return this.answers.computeIfAbsent(List.of(file.location(), regex),
				(key) -> Pattern.compile(regex)
					.matcher(this.texts.computeIfAbsent(file, SourceFile::textOrEmpty))
					.find());
	}

}
