package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.UnreadableException;
import dev.beanwright.conventions.source.Workers;
import dev.beanwright.conventions.syntax.JavaFile.Origin;
import dev.beanwright.conventions.syntax.Type.Form;

/**
 * Finds types by name: in the project, then on the class path, then among the sketches.
 * Files that can matter to a rule are parsed at once, and the others on first use.
 */
public final class TypeIndex {

	private static final List<String> EVERYDAY_PACKAGES = List.of("java.util.", "java.util.concurrent.",
			"java.util.function.", "java.time.", "javax.sql.");

	private final SourceTree tree;

	private final ClassPath classPath;

	private final Map<String, List<SourceUnit>> units = new HashMap<>();

	private final List<SourceUnit> all;

	/**
	 * Each use of a word in order: its hash in the upper half, and its file's position in
	 * the lower.
	 */
	private final long[] uses;

	/** The files that extend or implement each simple name. */
	private final Map<String, List<SourceUnit>> heirs = new HashMap<>();

	private final Map<String, Boolean> inProject = new HashMap<>();

	private final Set<String> packages = new HashSet<>();

	private final Map<String, Optional<TypeDecl>> libraryTypes = new HashMap<>();

	private final List<TypeDecl> relevantTypes = new ArrayList<>();

	private final Triage triage;

	private final SourceFile librarySource;

	private final BuildModule libraryModule;

	/** False while several threads parse. A lookup fills caches, so it has to wait. */
	private boolean open;

	public TypeIndex(SourceTree tree, BuildModules modules, ClassPath classPath) {
		this.tree = tree;
		this.classPath = classPath;
		this.librarySource = new SourceFile(tree.root(), "", false);
		this.libraryModule = BuildModule.library();
		this.all = survey(modules);
		LongStream.Builder uses = LongStream.builder();
		for (int i = 0; i < this.all.size(); i++) {
			for (int hash : this.all.get(i).survey.uses) {
				uses.add((long) hash << Integer.SIZE | i);
			}
		}
		this.uses = uses.build().toArray();
		Arrays.parallelSort(this.uses);
		for (SourceUnit unit : this.all) {
			String prefix = unit.survey.packageName.isEmpty() ? "" : unit.survey.packageName + ".";
			this.packages.add(unit.survey.packageName);
			unit.survey.supertypeNames
				.forEach((name) -> this.heirs.computeIfAbsent(name, (key) -> new ArrayList<>(1)).add(unit));
			unit.survey.typeNames
				.forEach((name) -> this.units.computeIfAbsent(prefix + name, (key) -> new ArrayList<>(1)).add(unit));
		}
		this.triage = new Triage(this.all.stream().map((unit) -> unit.survey).toList(), classPath.isSupplied());
		List<SourceUnit> relevant = this.all.stream().filter((unit) -> this.triage.matters(unit.survey)).toList();
		// Their supertypes, and the classes that configurations make, are sure to be
		// asked for. Here all cores can read them.
		Set<String> parents = relevant.stream()
			.flatMap((unit) -> unit.survey.supertypeNames.stream())
			.collect(Collectors.toSet());
		Stream<SourceUnit> asked = this.all.stream()
			.filter((unit) -> unit.survey.typeNames.stream()
				.anyMatch((name) -> parents.contains(name) || unitsUsing(Use.CREATION, name).stream()
					.anyMatch((maker) -> maker.survey.annotations.contains("Bean"))));
		Workers.map(Stream.concat(relevant.stream(), asked).distinct().toList(),
				(unit) -> unit.types(this, this.triage));
		this.open = true;
		relevant.forEach((unit) -> addRelevant(unit.types(this, this.triage)));
	}

	private List<SourceUnit> survey(BuildModules modules) {
		List<Map.Entry<SourceFile, BuildModule>> files = this.tree.files()
			.stream()
			.filter((file) -> file.hasExtension(".java") && !file.name().endsWith("-info.java"))
			.map((file) -> Map.entry(file, modules.of(file)))
			.toList();
		return Workers.map(files, (file) -> survey(file.getKey(), file.getValue()))
			.stream()
			.flatMap(Optional::stream)
			.toList();
	}

	private Optional<SourceUnit> survey(SourceFile file, BuildModule module) {
		try {
			return Optional.of(new SourceUnit(this.tree, file, module));
		}
		catch (UnreadableException ex) {
			this.tree.skip(file, ex);
			return Optional.empty();
		}
	}

	private void addRelevant(List<TypeDecl> types) {
		for (TypeDecl type : types) {
			this.relevantTypes.add(type);
			addRelevant(type.nested);
		}
	}

	/** The types, nested ones included, of the files that can matter to a rule. */
	public List<TypeDecl> relevantTypes() {
		return this.relevantTypes;
	}

	/** Whether any file of the project uses the word in this way. */
	public boolean has(Use use, String word) {
		return !unitsUsing(use, word).isEmpty();
	}

	/** The types, nested ones included, of the files that use the word in this way. */
	public Stream<TypeDecl> using(Use use, String word) {
		return typesOf(unitsUsing(use, word));
	}

	/**
	 * The types of those files that have or name one of the types, and call a method of
	 * this name.
	 */
	public Stream<TypeDecl> calling(String method, Collection<TypeDecl> named) {
		return typesOf(Stream.of(Use.OWN_CALL, Use.CALL)
			.flatMap((use) -> unitsUsing(use, method).stream())
			.distinct()
			.filter((unit) -> named.stream()
				.anyMatch((type) -> unit.equals(type.file().unit) || unit.survey.has(Use.NAME.hash(type.name()))))
			.toList());
	}

	/** The Java files whose words it knows. */
	public Stream<SourceFile> files() {
		return this.all.stream().map((unit) -> unit.source);
	}

	/** The files that use the word in this way. None is parsed for the answer. */
	public Stream<SourceFile> files(Use use, String word) {
		return unitsUsing(use, word).stream().map((unit) -> unit.source);
	}

	private Stream<TypeDecl> typesOf(List<SourceUnit> files) {
		return files.stream().flatMap((unit) -> unit.types(this, this.triage).stream()).flatMap(TypeDecl::withNested);
	}

	private List<SourceUnit> unitsUsing(Use use, String word) {
		int hash = use.hash(word);
		int found = Arrays.binarySearch(this.uses, (long) hash << Integer.SIZE);
		List<SourceUnit> files = new ArrayList<>();
		for (int i = (found < 0) ? -found - 1 : found; i < this.uses.length
				&& this.uses[i] >> Integer.SIZE == hash; i++) {
			files.add(this.all.get((int) this.uses[i]));
		}
		return files;
	}

	List<TypeDecl> subtypes(TypeDecl type) {
		List<TypeDecl> found = new ArrayList<>(List.of(type));
		for (int i = 0; i < found.size(); i++) {
			typesOf(this.heirs.getOrDefault(found.get(i).name(), List.of()))
				.filter((other) -> !found.contains(other) && other.type().is(type.qualifiedName()))
				.forEachOrdered(found::add);
		}
		return found.subList(1, found.size());
	}

	public boolean hasPackage(String name) {
		return this.packages.contains(name);
	}

	/** The project's top-level types that have this simple name. */
	public Stream<TypeDecl> named(String simpleName, BuildModule from) {
		return this.units.keySet()
			.stream()
			.filter((name) -> Type.simpleName(name).equals(simpleName))
			.sorted()
			.flatMap((name) -> Stream.ofNullable(find(name, from)));
	}

	/** The type that a class name in a resource file of this module stands for. */
	public Type type(String className, BuildModule from) {
		return new Type(Form.CLASS, className.strip().replace('$', '.'), List.of(),
				new JavaFile(this, Origin.CLASS_FILE, this.librarySource, from));
	}

	@Nullable TypeDecl find(String name, BuildModule from) {
		if (!this.open) {
			throw new IllegalStateException(name + " was looked up while the sources were being parsed");
		}
		List<SourceUnit> candidates = this.units.get(name);
		if (candidates != null) {
			for (TypeDecl type : nearest(candidates, from).types(this, this.triage)) {
				if (type.qualifiedName().equals(name)) {
					return type;
				}
			}
			return null;
		}
		if (inProject(name)) {
			TypeDecl outer = find(outerName(name), from);
			return (outer != null) ? outer.nested(Type.simpleName(name)) : null;
		}
		Optional<TypeDecl> found = this.libraryTypes.get(name);
		if (found == null) {
			found = Optional.ofNullable(library(name));
			this.libraryTypes.put(name, found);
		}
		return found.orElse(null);
	}

	// Separate applications in one checkout often have classes of the same name.
	private static SourceUnit nearest(List<SourceUnit> candidates, BuildModule from) {
		if (candidates.size() == 1) {
			return candidates.get(0);
		}
		return Collections.min(candidates, Comparator.comparing((SourceUnit unit) -> !unit.module.equals(from))
			.thenComparing((unit) -> !from.sees(unit.module)));
	}

	boolean inProject(String name) {
		return this.inProject.computeIfAbsent(name,
				(key) -> Stream.iterate(name, (outer) -> !outer.isEmpty(), TypeIndex::outerName)
					.anyMatch(this.units::containsKey));
	}

	boolean exists(String name) {
		return this.units.containsKey(name) || Sketches.source(name) != null || find(name, this.libraryModule) != null;
	}

	/** The well-known type with this simple name, or else the name itself. */
	String familiar(String name) {
		return Optional.ofNullable(Sketches.qualify(name))
			.or(() -> EVERYDAY_PACKAGES.stream().map((prefix) -> prefix + name).filter(this::exists).findFirst())
			.orElse(name);
	}

	private @Nullable TypeDecl library(String name) {
		String sketch = Sketches.source(name);
		// An annotation's sketch has its defaults, and only the aliases that matter.
		Optional<byte[]> bytes = (sketch != null && sketch.contains("@interface")) ? Optional.empty()
				: this.classPath.classFile(name);
		try {
			if (bytes.isPresent()) {
				return ClassFileReader.read(libraryFile(Origin.CLASS_FILE), name, bytes.get());
			}
			if (sketch != null) {
				return SourceReader.read(libraryFile(Origin.SKETCH), sketch).types.get(0);
			}
		}
		catch (UnreadableException | IllegalArgumentException | IndexOutOfBoundsException ex) {
			throw new CannotCheckException("The library class " + name + " is damaged", ex);
		}
		TypeDecl outer = (Sketches.source(outerName(name)) != null) ? find(outerName(name), this.libraryModule) : null;
		return (outer != null) ? outer.nested(Type.simpleName(name)) : null;
	}

	private JavaFile libraryFile(Origin origin) {
		return new JavaFile(this, origin, this.librarySource, this.libraryModule);
	}

	private static String outerName(String name) {
		return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
	}

}
