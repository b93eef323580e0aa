package dev.beanwright.newproject;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * A project in memory, by paths with forward slashes. All of it is worked out here before
 * the first file is written.
 */
final class Tree {

	private final NavigableMap<String, byte[]> files = new TreeMap<>();

	void put(String path, byte[] content) {
		this.files.put(path, content);
	}

	void put(String path, String text) {
		put(path, text.getBytes(StandardCharsets.UTF_8));
	}

	void putAll(Tree other) {
		this.files.putAll(other.files);
	}

	/**
	 * Tells whether there is a file or a folder at a path.
	 */
	boolean has(String path) {
		return this.files.containsKey(path) || !this.files.subMap(path + "/", path + "/\uffff").isEmpty();
	}

	List<String> paths(String glob) {
		return this.files.keySet().stream().filter(Glob.of(glob)).toList();
	}

	byte[] bytes(String path) {
		return Optional.ofNullable(this.files.get(path)).orElseThrow(() -> new SourceException(path + " is missing."));
	}

	String text(String path) {
		return new String(bytes(path), StandardCharsets.UTF_8);
	}

	/**
	 * Rewrites the text files that match, and removes any that has become blank.
	 */
	void edit(String glob, BinaryOperator<String> pathAndTextToText) {
		for (String path : paths(glob)) {
			if (!Text.isBinary(bytes(path))) {
				String before = text(path);
				String after = pathAndTextToText.apply(path, before);
				put(path, after);
				if (after.isBlank() && !before.isBlank()) {
					this.files.remove(path);
				}
			}
		}
	}

	void move(String from, String to) {
		byte[] content = bytes(from);
		this.files.remove(from);
		put(to, content);
	}

	void remove(Collection<String> paths) {
		paths.forEach(this.files::remove);
	}

}
