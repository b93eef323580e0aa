package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

class SourceCopiesTests {

	@Test
	void copiesSourcesAndBuildFilesButNoTests(@TempDir Path tree, @TempDir Path target) throws IOException {
		for (String name : List.of("pom.xml", "src/main/A.java", "src/test/B.java", "target/C.java", "logo.png")) {
			Files.createDirectories(tree.resolve(name).getParent());
			Files.writeString(tree.resolve(name), name);
		}
		SourceCopies sources = SourceCopies.of(tree);
		assertThat(sources.files()).containsExactlyInAnyOrder(Path.of("pom.xml"), Path.of("src/main/A.java"));
		assertThat(sources.copy(target, 2).resolve("copy1/src/main/A.java")).hasContent("src/main/A.java");
	}

}
