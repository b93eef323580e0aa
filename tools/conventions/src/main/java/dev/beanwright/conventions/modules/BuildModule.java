package dev.beanwright.conventions.modules;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Sources that are compiled together, and the other modules on their class path.
 */
public final class BuildModule {

	final Set<BuildModule> visible = new LinkedHashSet<>(List.of(this));

	final BuildFile build;

	OptionalInt springVersion;

	private final Path folder;

	BuildModule(Path folder, BuildFile build) {
		this.folder = folder;
		this.build = build;
		this.springVersion = build.springVersion();
	}

	/** The module of all types that are not in the checkout. */
	public static BuildModule library() {
		return new BuildModule(Path.of(""), BuildFile.NONE);
	}

	public Path folder() {
		return this.folder;
	}

	/** This module, then those that it depends on. */
	public Set<BuildModule> visible() {
		return this.visible;
	}

	public boolean sees(BuildModule other) {
		return this.visible.contains(other);
	}

	/** The major version of Spring Framework, if the build tells. */
	public OptionalInt springVersion() {
		return this.springVersion;
	}

}
