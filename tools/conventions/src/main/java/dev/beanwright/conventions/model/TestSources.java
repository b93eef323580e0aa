package dev.beanwright.conventions.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * What a module's tests show about how its configurations are loaded. They are read only
 * for a configuration that no application reaches.
 */
final class TestSources {

	private static final Pattern CLASS_LITERAL = Pattern.compile("\\b(\\w++)\\.class\\b");

	private final Map<Path, Set<String>> classLiterals = new HashMap<>();

	boolean existFor(TypeDecl type) {
		return Files.isDirectory(folder(type));
	}

	boolean name(TypeDecl type) {
		return existFor(type)
				&& this.classLiterals.computeIfAbsent(folder(type), TestSources::read).contains(type.name());
	}

	private static Path folder(TypeDecl type) {
		return type.module().folder().resolve("src/test");
	}

	private static Set<String> read(Path folder) {
		return new SourceTree(folder, (path) -> false, true).files()
			.stream()
			.filter((file) -> file.hasExtension(".java"))
			.flatMap((file) -> CLASS_LITERAL.matcher(SourceText.readOrEmpty(file.location())).results())
			.map((literal) -> literal.group(1))
			.collect(Collectors.toSet());
	}

}
