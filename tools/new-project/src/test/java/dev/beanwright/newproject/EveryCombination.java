package dev.beanwright.newproject;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds each combination of parts. That takes hours, so it runs only when it is named.
 */
class EveryCombination {

	@TempDir
	Path folder;

	@Test
	void everyCombinationCompilesAndMatchesItsSnapshot() throws Exception {
		Tree jars = new MavenBuilder(Repository.ROOT, System.out).build(List.of(Tool.WIRING));
		Maven maven = new Maven(this.folder);
		for (Named<Part[]> without : GeneratorTests.combinations().toList()) {
			Tree tree = Repository.generate(Names.of("com.acme", "orders", Optional.empty()), without.getPayload());
			tree.putAll(jars);
			Path project = this.folder.resolve(without.getName().replaceAll("\\W+", "-"));
			new Target(project).write(tree);
			maven.run(project, "test", "-DskipLint", "-Dtest=WiringAsReviewedTests");
			Target.delete(project);
		}
	}

}
