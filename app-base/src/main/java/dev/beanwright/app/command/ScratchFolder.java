package dev.beanwright.app.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;

/**
 * A temporary folder that is deleted when it is closed, and also when the process is
 * interrupted.
 */
public final class ScratchFolder implements AutoCloseable {

	private final Path path;

	public ScratchFolder(String prefix) throws IOException {
		this.path = Files.createTempDirectory(prefix);
		// These run after Spring has closed whatever uses the folder.
		SpringApplication.getShutdownHandlers().add(this::close);
	}

	public Path path() {
		return this.path;
	}

	@Override
	public void close() {
		FileSystemUtils.deleteRecursively(this.path.toFile());
	}

}
