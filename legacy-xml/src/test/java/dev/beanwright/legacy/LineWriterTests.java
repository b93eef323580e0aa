package dev.beanwright.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open file cannot be moved there")
class LineWriterTests {

	@TempDir
	Path folder;

	@Test
	void linesFollowTheNameThroughEveryKindOfRotation() throws IOException {
		Path file = Files.createFile(this.folder.resolve("out"));
		LineWriter writer = new LineWriter(file.toString());
		writer.open();
		writer.write("first");
		Path first = Files.move(file, this.folder.resolve("out.1"));
		writer.write("after a move");
		Path second = Files.move(file, this.folder.resolve("out.2"));
		Files.createFile(file);
		writer.write("after a move and a new file");
		assertThat(first).hasContent("first");
		assertThat(second).hasContent("after a move");
		assertThat(file).hasContent("after a move and a new file");
		Files.write(file, new byte[0]);
		writer.write("after truncation");
		assertThat(file).hasContent("after truncation");
		writer.close();
	}

	@Test
	void lineIsRefusedWhileTheFolderIsGone() throws IOException {
		Path logs = Files.createDirectory(this.folder.resolve("logs"));
		LineWriter writer = new LineWriter(logs.resolve("out").toString());
		writer.open();
		Files.move(logs, this.folder.resolve("old"));
		assertThatExceptionOfType(DeliveryException.class).isThrownBy(() -> writer.write("refused"))
			.matches((failure) -> !failure.isPermanent());
		Files.createDirectory(logs);
		writer.write("written");
		assertThat(logs.resolve("out")).hasContent("written");
		writer.close();
	}

}
