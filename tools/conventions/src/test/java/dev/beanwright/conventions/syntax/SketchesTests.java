package dev.beanwright.conventions.syntax;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.SourceTree;

import static org.assertj.core.api.Assertions.assertThat;

class SketchesTests {

	@TempDir
	Path folder;

	@Test
	void everySketchParsesAndNamesOnlyKnownSupertypes() {
		try (ClassPath none = new ClassPath(List.of())) {
			TypeIndex index = index(none);
			for (String name : Sketches.names()) {
				assertThat(index.type(name, BuildModule.library()).supertypes()).as(name)
					.allMatch((type) -> type.declaration() != null);
			}
		}
	}

	@Test
	void sketchesClaimNoSupertypeThatTheRealClassesLack() {
		List<Path> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
			.filter((entry) -> entry.endsWith(".jar"))
			.map(Path::of)
			.toList();
		try (ClassPath none = new ClassPath(List.of()); ClassPath real = new ClassPath(jars)) {
			TypeIndex sketched = index(none);
			TypeIndex compiled = index(real);
			List<String> present = Sketches.names()
				.stream()
				.filter((name) -> real.classFile(name).isPresent())
				.toList();
			assertThat(present).hasSizeGreaterThan(100);
			present.forEach((name) -> assertThat(supertypes(compiled, name)).containsAll(supertypes(sketched, name)));
		}
	}

	private static List<String> supertypes(TypeIndex index, String name) {
		return index.type(name, BuildModule.library()).supertypes().stream().map(Type::name).toList();
	}

	private TypeIndex index(ClassPath classPath) {
		SourceTree tree = new SourceTree(this.folder, (path) -> false, false);
		return new TypeIndex(tree, new BuildModules(tree, Optional.empty()), classPath);
	}

}
