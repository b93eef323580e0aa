package dev.beanwright.newproject;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

class CommandLineTests {

	private final ByteArrayOutputStream out = new ByteArrayOutputStream();

	private final ByteArrayOutputStream err = new ByteArrayOutputStream();

	// The integration tests build real jars.
	private Tool.Builder builder = (tools) -> {
		Tree jars = new Tree();
		tools.forEach((tool) -> jars.put(tool.jar(), tool.name()));
		return jars;
	};

	@TempDir
	Path folder;

	@Test
	void writesTheProjectAndPrintsTheNextCommands() {
		Path project = this.folder.resolve("new folder/my orders");
		assertThat(run("--group com.acme --name=orders --package acme.shop --without IAM --without=wiring,", project))
			.isZero();
		assertThat(project.resolve("app-config/src/main/java/acme/shop/app"))
			.isDirectoryContaining("glob:**OrdersApplication.java")
			.isDirectoryNotContaining("glob:**{iam,wiring}");
		assertThat(project.resolve(Origin.FILE)).content()
			.contains("version=1\n", "package=acme.shop\n", "without=iam,wiring\n");
		assertThat(project.resolve("tools").toFile().list()).containsExactly("conventions.jar");
		assertThat(project.resolve(".ci/run")).isExecutable();
		assertThat(this.out.toString(StandardCharsets.UTF_8)).containsSubsequence("cd ", project.toString(),
				"mvn spring-boot:run", "mvn verify");
		assertThat(this.folder.toFile().list()).containsExactly("new folder");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
			--name orders                                    | --group is required
			--group com.acme                                 | --name is required
			--group --name orders                            | --group needs a value
			--group com..acme --name orders                  | --group is 'com..acme'
			--group com.acme --name Orders                   | --name is 'Orders', but must be up to 63 lower-case
			--group com.acme --name 1st                      | --name is '1st'
			--group com.acme --name ../orders                | --name is '../orders'
			--group com.acme --name orders-                  | --name is 'orders-'
			--group com.acme --name bücher                   | --name is 'bücher'
			--group a --name b --name c                      | --name is given twice
			--group a --name b --package com.new             | --package is 'com.new'
			--group a --name b --package com.acme.           | --package is 'com.acme.'
			--group a --name b --package java.shop           | outside the packages of Java
			--group com --name github                        | The package com.github holds
			--group a --name b --without iam,accounts        | nobody could call the service
			--group a --name b --without iam,billing         | 'billing', but the parts are legacy-xml, webhook
			--update-tools                                   | has neither tools/conventions.jar nor
			--update-tools --name b                          | takes a folder, and no other option
			--group a --name b --force                       | There is no option --force
			--group a --name b my                            | Name one folder
			""")
	void wrongLineIsExplainedAndNothingIsWritten(String line, String cause) {
		assertThat(run(line, this.folder.resolve("new/orders"))).isEqualTo(2);
		assertThat(this.err.toString(StandardCharsets.UTF_8)).contains(cause, "Nothing was written");
		assertThat(this.folder).isEmptyDirectory();
	}

	@ParameterizedTest
	@CsvSource({ "., is not empty", ".notes, is not a folder", ".notes/orders, is not a folder" })
	void occupiedTargetIsLeftAlone(String target, String cause) throws IOException {
		Path notes = Files.writeString(this.folder.resolve(".notes"), "mine");
		assertThat(run("--group com.acme --name orders", this.folder.resolve(target))).isEqualTo(2);
		assertThat(this.err.toString(StandardCharsets.UTF_8)).contains(cause);
		assertThat(this.folder.toFile().list()).containsExactly(".notes");
		assertThat(notes).hasContent("mine");
	}

	@Test
	void emptyFolderIsFilled() {
		assertThat(run("--group com.acme --name orders", this.folder)).isZero();
		assertThat(this.folder.toFile().list()).contains("pom.xml", ".gitignore")
			.noneMatch((name) -> name.startsWith(".new-project"));
	}

	@ParameterizedTest
	@ValueSource(strings = { ".", "new/orders" })
	void failureWhileWritingLeavesNothing(String target) {
		Tree tree = new Tree();
		tree.put("a", "a file");
		tree.put("a/b", "and so no folder");
		assertThatIOException().isThrownBy(() -> new Target(this.folder.resolve(target)).write(tree));
		assertThat(this.folder).isEmptyDirectory();
	}

	@Test
	void updateReplacesTheJarsThatAreThereAndAddsNone() throws IOException {
		Path jar = Files.writeString(Files.createDirectory(this.folder.resolve("tools")).resolve("wiring.jar"), "old");
		assertThat(run("--update-tools", this.folder)).isZero();
		assertThat(Repository.files(this.folder)).containsExactly(jar);
		assertThat(jar).hasContent("WIRING");
	}

	@Test
	void failedBuildOfTheToolsIsReportedAndNothingIsWritten() {
		this.builder = (tools) -> {
			throw new IOException("no network");
		};
		assertThat(run("--group com.acme --name orders", this.folder)).isOne();
		assertThat(this.err.toString(StandardCharsets.UTF_8)).contains("no network", "Nothing was written");
		assertThat(this.folder).isEmptyDirectory();
	}

	@Test
	void helpListsTheOptions() {
		assertThat(run("--help", this.folder)).isZero();
		assertThat(this.out.toString(StandardCharsets.UTF_8)).contains("--package", "legacy-xml, webhook, iam");
		assertThat(this.folder).isEmptyDirectory();
	}

	private int run(String line, Path target) {
		List<String> args = new ArrayList<>(List.of(line.split(" ")));
		args.add(target.toString());
		return Main.run(Repository.ROOT, this.builder, args, new PrintStream(this.out, true, StandardCharsets.UTF_8),
				new PrintStream(this.err, true, StandardCharsets.UTF_8));
	}

}
