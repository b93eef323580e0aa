package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

import javax.lang.model.SourceVersion;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Conversion;

/**
 * Writes Java configuration for Spring XML. It creates no bean, uses no network, and
 * never replaces a file.
 */
public final class Converter {

	/** A long chain of references is followed by recursion. */
	private static final long STACK_BYTES = 256L << 20;

	private final List<Path> classPath;

	private final String packageName;

	private final String name;

	private boolean classPerFile;

	/**
	 * Takes the application's jars and class folders, Spring's among them. The class that
	 * imports the whole result will be {@code packageName.nameConfig}.
	 */
	public Converter(List<Path> classPath, String packageName, String name) {
		this.classPath = List.copyOf(classPath);
		this.packageName = packageName;
		this.name = name;
	}

	/** Writes a class for each XML file, instead of one for each top-level bean. */
	public Converter classPerFile(boolean perFile) {
		this.classPerFile = perFile;
		return this;
	}

	/**
	 * Converts the XML files of one context, given by path or class path location, into
	 * {@code src/main} under a folder.
	 * @throws CannotRunException if it cannot, in which case it has written nothing
	 */
	public Conversion convert(List<String> xml, Path folder) {
		if (!SourceVersion.isName(this.packageName)) {
			throw new CannotRunException("'" + this.packageName + "' is not a package's name.");
		}
		if (!SourceVersion.isIdentifier(this.name)) {
			throw new CannotRunException("'" + this.name + "' cannot start a class's name.");
		}
		List<Path> entries = ApplicationLoader.checked(this.classPath);
		try (ApplicationLoader loader = new ApplicationLoader(entries)) {
			FutureTask<Conversion> task = new FutureTask<>(pipeline(loader, entries, xml, folder)::get);
			Thread thread = new Thread(null, task, "convert", STACK_BYTES);
			thread.setContextClassLoader(loader);
			thread.start();
			return task.get();
		}
		catch (ExecutionException ex) {
			throw (ex.getCause() instanceof CannotRunException known) ? known : new IllegalStateException(ex);
		}
		catch (IOException | ReflectiveOperationException | LinkageError ex) {
			throw new CannotRunException("Could not load Spring from the class path: " + ex, ex);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new CannotRunException("Interrupted.", ex);
		}
	}

	@SuppressWarnings("unchecked")
	private Supplier<Conversion> pipeline(ClassLoader loader, List<Path> entries, List<String> xml, Path folder)
			throws ReflectiveOperationException {
		return (Supplier<Conversion>) loader.loadClass("dev.beanwright.convert.write.Pipeline").getConstructors()[0]
			.newInstance(loader, entries, xml, this.packageName, this.name, folder, this.classPerFile);
	}

}
