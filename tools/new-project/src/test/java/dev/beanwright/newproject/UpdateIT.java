package dev.beanwright.newproject;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Updates a project that a release made, to which its owner has added what the guide of
 * that release taught.
 */
@DisabledOnOs(OS.WINDOWS)
class UpdateIT {

	private static final String RELEASE = "3701498";

	@TempDir
	Path folder;

	@Test
	void projectOfTheReleaseGetsTheNewModulesAndStartsOnItsData() throws Exception {
		if (System.getenv("CI") == null) {
			assumeThat(Repository.hasGit() && new Git(Repository.ROOT).attempt("cat-file", "-e", RELEASE).succeeded())
				.as("the history is there")
				.isTrue();
		}
		// Without the tools, which each of the three generations would build.
		Options options = new Options(Names.of("com.acme", "notes", Optional.empty()),
				Set.of(Part.WIRING, Part.CONVENTIONS), this.folder);
		Path project = new EarlierTemplate(Repository.ROOT, RELEASE).generate(options, this.folder);
		Git git = new Git(project);
		git.run("init", "--quiet");
		new Guide(project).follow("Add a feature");
		Path service = project.resolve("app-config/src/main/java/com/acme/notes/app/note");
		Files.writeString(service.resolve("Ids.java"),
				"package com.acme.notes.app.note;\n\n@org.springframework.stereotype.Component\nclass Ids extends org.springframework.util.JdkIdGenerator {\n}\n");
		Repository.commit(git);
		Maven maven = new Maven(this.folder);
		maven.run(project, "package", "-DskipLint", "-Dmaven.test.skip");
		String bearer;
		String note;
		try (Command server = Command.java(project, "-jar", Service.jar(project).toString())) {
			bearer = "Bearer " + Service.signIn(server);
			note = Service.post(server, "/api/notes", bearer, "{\"text\": \"Buy beans\"}")
				.replaceFirst(".*\"id\":\"(.*?)\".*", "$1");
		}

		String output = Command
			.java(Repository.ROOT, "tools/new-project/NewProject.java", "--update", project.toString(), "--from",
					RELEASE)
			.succeed();
		assertThat(output).contains("features/accounts/pom.xml", "From release `3701498`").doesNotContain("6b3c90e");
		assertThat(maven.run(project, "clean", "package", "-DskipLint", "-Dtest=NoteTests"))
			.containsPattern("Tests run: 4, .*NoteTests");
		try (Command server = Command.java(project, "-jar", Service.jar(project).toString())) {
			assertThat(Service.get(server, "/api/notes/" + note, bearer)).contains("Buy beans");
		}
	}

}
