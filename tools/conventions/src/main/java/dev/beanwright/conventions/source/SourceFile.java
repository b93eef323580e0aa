package dev.beanwright.conventions.source;

import java.nio.file.Path;

import org.jspecify.annotations.Nullable;

/**
 * A file of the checkout.
 *
 * @param location where it is on disk
 * @param path its path from the checked folder, with forward slashes
 * @param test whether it belongs to test sources
 * @param draft its text after fixes that are not saved yet, or null
 */
public record SourceFile(Path location, String path, boolean test, @Nullable String draft) {

	public SourceFile(Path location, String path, boolean test) {
		this(location, path, test, null);
	}

	/** Its text, or nothing if it cannot be read. */
	public String textOrEmpty() {
		return (this.draft != null) ? this.draft : SourceText.readOrEmpty(this.location);
	}

	public String name() {
		return this.path.substring(this.path.lastIndexOf('/') + 1);
	}

	public boolean hasExtension(String extension) {
		return this.path.regionMatches(true, this.path.length() - extension.length(), extension, 0, extension.length());
	}

}
