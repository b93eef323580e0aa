package dev.beanwright.conventions.source;

import java.nio.file.Path;

/**
 * A file of the checkout.
 *
 * @param location where it is on disk
 * @param path its path from the checked folder, with forward slashes
 * @param test whether it belongs to test sources
 */
public record SourceFile(Path location, String path, boolean test) {

	public String name() {
		return this.path.substring(this.path.lastIndexOf('/') + 1);
	}

	public boolean hasExtension(String extension) {
		return this.path.regionMatches(true, this.path.length() - extension.length(), extension, 0, extension.length());
	}

}
