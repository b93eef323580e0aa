package dev.beanwright.convert.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Outcome;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;

/**
 * Observes each form of a Boot application. Both run on a copy of the jar or folder that
 * holds the importing class, and only that class differs between them.
 */
public final class BootJvms implements Function<Form, Outcome>, AutoCloseable {

	private final Survey.Importer importer;

	private final Path copy;

	private final Jvms jvms;

	public BootJvms(Jvms jvms, Survey.Importer importer) throws IOException {
		this.importer = importer;
		this.copy = Files.createTempDirectory("beanwright-classes");
		Path original = Path.of(importer.entry()).toRealPath();
		List<Path> classPath = new ArrayList<>();
		for (Path entry : jvms.classPath()) {
			classPath.add(Files.isSameFile(entry, original) ? this.copy : entry);
		}
		// A jar's manifest can put an entry on the class path too.
		if (!classPath.contains(this.copy)) {
			classPath.add(0, this.copy);
		}
		this.jvms = jvms.on(classPath);
		try {
			Folders.copy(original, "", this.copy);
		}
		catch (IOException ex) {
			close();
			throw ex;
		}
	}

	@Override
	public Outcome apply(Form form) {
		try {
			Files.write(this.copy.resolve(this.importer.name().replace('.', '/') + ".class"),
					Base64.getDecoder().decode(form.java() ? this.importer.withClass() : this.importer.withXml()));
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not use a temporary folder: " + ex, ex);
		}
		return this.jvms.apply(form);
	}

	@Override
	public void close() throws IOException {
		Folders.delete(this.copy);
	}

}
