package dev.beanwright.conventions.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.source.SourceFile;

/**
 * A compilation unit: its package, its imports and its types.
 */
public final class JavaFile {

	final List<TypeDecl> types = new ArrayList<>(1);

	/** Imported names, static ones included, by their last part. */
	final Map<String, String> imports = new HashMap<>();

	/** Packages and types that are imported with a wildcard. */
	final List<String> wildcards = new ArrayList<>();

	String packageName = "";

	boolean configures;

	/** Absent for a library's type. */
	@Nullable SourceUnit unit;

	private final TypeIndex index;

	private final Origin origin;

	private final SourceFile source;

	private final BuildModule module;

	JavaFile(TypeIndex index, Origin origin, SourceFile source, BuildModule module) {
		this.index = index;
		this.origin = origin;
		this.source = source;
		this.module = module;
	}

	public String packageName() {
		return this.packageName;
	}

	public String path() {
		return this.source.path();
	}

	public SourceFile source() {
		return this.source;
	}

	public Path location() {
		return this.source.location();
	}

	public BuildModule module() {
		return this.module;
	}

	/** Whether its text uses the word in this way. Rarely true in error. */
	public boolean has(Use use, String word) {
		return this.unit != null && this.unit.survey.has(use.hash(word));
	}

	/**
	 * Whether it defines beans, or names what does or what starts a context. The bodies
	 * of such a file are parsed at once, so a rule may go through them all.
	 */
	public boolean configures() {
		return this.configures;
	}

	public boolean importsFrom(String... prefixes) {
		return Stream.concat(this.imports.values().stream(), this.wildcards.stream())
			.anyMatch((name) -> Stream.of(prefixes).anyMatch(name::startsWith));
	}

	/** The types from which a static member of this name may have been imported. */
	public List<TypeDecl> staticSourcesOf(String member) {
		String imported = this.imports.get(member);
		List<String> names = (imported != null) ? List.of(imported.substring(0, Math.max(imported.lastIndexOf('.'), 0)))
				: this.wildcards;
		return names.stream().flatMap((name) -> Stream.ofNullable(this.index.find(name, this.module))).toList();
	}

	public TypeIndex index() {
		return this.index;
	}

	Origin origin() {
		return this.origin;
	}

	String qualify(String name) {
		return this.packageName.isEmpty() ? name : this.packageName + "." + name;
	}

	enum Origin {

		PROJECT, CLASS_FILE, SKETCH

	}

}
