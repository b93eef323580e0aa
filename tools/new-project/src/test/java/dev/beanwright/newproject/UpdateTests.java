package dev.beanwright.newproject;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Updates a project from a copy of this template in which one file has changed and moved.
 */
@DisabledOnOs(OS.WINDOWS)
class UpdateTests {

	private static final String RULES = "app-base/src/main/java/%s/app/security/OperationsAccess.java";

	private final ByteArrayOutputStream output = new ByteArrayOutputStream();

	@TempDir
	static Path templates;

	@TempDir
	Path folder;

	private Path project;

	private Git git;

	@BeforeAll
	static void makeALaterTemplate() throws IOException {
		assumeThat(Repository.hasGit()).as("Git is installed").isTrue();
		Path later = Repository.copyTo(templates.resolve("later"));
		Path rules = later.resolve(RULES.formatted("dev/beanwright"));
		Files.writeString(
				later.resolve(
						RULES.formatted("dev/beanwright").replace("app-base", "app-config").replace("security/", "")),
				Files.readString(rules).replace("/actuator/health/**", "/actuator/health/*"));
		Files.delete(rules);
	}

	@BeforeEach
	void generateIntoAFolderOfALargerRepository() throws IOException {
		this.project = this.folder.resolve("services/my orders");
		assertThat(run(Repository.ROOT, "--group", "acme", "--name", "orders", "--without", "wiring,conventions",
				this.project.toString()))
			.isZero();
		this.git = new Git(this.folder);
		this.git.run("init", "--quiet");
		Repository.commit(this.git);
	}

	@Test
	void ownersChangeFollowsTheMovedFileAndNothingIsCommitted() throws IOException {
		change("@Component\n", "// The owner's.\n@Component\n");
		String head = this.git.run("rev-parse", "HEAD");
		assertThat(update(Repository.ROOT.toString())).as(this.output::toString).isZero();
		assertThat(moved()).content().contains("// The owner's.", "\"/actuator/health/*\"");
		assertThat(this.git.run("rev-parse", "HEAD")).isEqualTo(head);
		assertThat(this.output.toString()).contains("OperationsAccess.java", "From release");
	}

	@Test
	void conflictIsMarked() throws IOException {
		change("/actuator/health/**", "/actuator/health");
		assertThat(update(Repository.ROOT.toString())).as(this.output::toString).isOne();
		assertThat(moved()).content().contains("<<<<<<<", "\"/actuator/health\"", "\"/actuator/health/*\"");
	}

	@Test
	void updateThatCannotBeMadeChangesNothing() throws IOException {
		assertThat(update("3701498")).isEqualTo(2);
		assertThat(this.output.toString()).contains("unpack that version");
		assertThat(this.git.run("status", "--porcelain")).isEmpty();
		Files.writeString(this.project.resolve("notes.txt"), "not committed");
		assertThat(update(Repository.ROOT.toString())).isEqualTo(2);
		assertThat(this.output.toString()).contains("not committed");
		assertThat(this.project.resolve("notes.txt")).exists();
	}

	@Test
	void mergeThatIsInterruptedIsUndone() throws IOException {
		Path before = Files.createDirectories(templates.resolve("before"));
		Path after = Files.createDirectories(templates.resolve("after"));
		Files.copy(this.project.resolve("pom.xml"), before.resolve("pom.xml"));
		Files.writeString(after.resolve("added.txt"), "added");
		Merge merge = new Merge(this.project);
		merge.apply(before, after);
		assertThat(this.git.run("status", "--porcelain")).contains("added.txt", "pom.xml");
		merge.close();
		assertThat(this.git.run("status", "--porcelain")).isEmpty();
	}

	private void change(String before, String after) throws IOException {
		Path rules = this.project.resolve(RULES.formatted("acme/orders"));
		Files.writeString(rules, Files.readString(rules).replace(before, after));
		Repository.commit(this.git);
	}

	private Path moved() {
		return this.project.resolve("app-config/src/main/java/acme/orders/app/OperationsAccess.java");
	}

	private int update(String from) {
		return run(templates.resolve("later"), "--update", this.project.toString(), "--from", from);
	}

	private int run(Path template, String... args) {
		PrintStream out = new PrintStream(this.output, true, StandardCharsets.UTF_8);
		return Main.run(template, (tools) -> new Tree(), List.of(args), out, out);
	}

}
