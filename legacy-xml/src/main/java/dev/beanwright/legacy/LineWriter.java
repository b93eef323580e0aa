package dev.beanwright.legacy;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

import org.jspecify.annotations.Nullable;

/**
 * Appends lines to a UTF-8 file, or prints them if no file is named. A file must be
 * opened before use and closed after it.
 */
public final class LineWriter {

	private final String file;

	private @Nullable Writer output;

	public LineWriter(String file) {
		this.file = file;
	}

	public synchronized void open() throws IOException {
		if (!this.file.isBlank()) {
			// Unlike a file channel, this stream is not closed by an interrupt.
			this.output = new OutputStreamWriter(new FileOutputStream(this.file, true), StandardCharsets.UTF_8);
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
			this.output.write(line + System.lineSeparator());
			this.output.flush();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	public synchronized void close() throws IOException {
		if (this.output != null) {
			this.output.close();
			this.output = null;
		}
	}

}
