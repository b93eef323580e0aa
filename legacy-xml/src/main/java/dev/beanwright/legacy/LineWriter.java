package dev.beanwright.legacy;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

import org.jspecify.annotations.Nullable;

import dev.beanwright.hello.DeliveryException;

/**
 * Appends lines to a UTF-8 file, or prints them if no file is named. A file must be
 * opened before use and closed after it. If it is moved or deleted, as by log rotation, a
 * new one takes its place.
 */
public final class LineWriter {

	private final String file;

	private @Nullable OutputStream output;

	private @Nullable Object openedIdentity;

	public LineWriter(String file) {
		this.file = file;
	}

	public synchronized void open() throws IOException {
		if (!this.file.isBlank()) {
			reopen();
		}
	}

	private OutputStream reopen() throws IOException {
		// Asked first: after a move in between, the next line opens the file once more.
		Object identity = identity();
		// Unlike a file channel, this stream is not closed by an interrupt.
		OutputStream fresh = new FileOutputStream(this.file, true);
		OutputStream old = this.output;
		this.output = fresh;
		this.openedIdentity = identity;
		if (old != null) {
			old.close();
		}
		return fresh;
	}

	// The inode, where there is one. A missing file equals nothing, not even itself.
	private @Nullable Object identity() throws IOException {
		try {
			return Files.readAttributes(Path.of(this.file), BasicFileAttributes.class).fileKey();
		}
		catch (NoSuchFileException ex) {
			return new Object();
		}
	}

	synchronized void write(String line) {
		if (this.file.isBlank()) {
			System.out.println(line);
			return;
		}
		if (this.output == null) {
			throw new IllegalStateException(this.file + " is not open");
		}
		try {
			OutputStream current = Objects.equals(identity(), this.openedIdentity) ? this.output : reopen();
			current.write((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
		}
		catch (IOException ex) {
			throw DeliveryException.temporary("The channel's file could not be written.", ex);
		}
	}

	public synchronized void close() throws IOException {
		if (this.output != null) {
			this.output.close();
			this.output = null;
		}
	}

}
