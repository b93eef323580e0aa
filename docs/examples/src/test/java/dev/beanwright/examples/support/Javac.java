package dev.beanwright.examples.support;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Compiles source for the facts that the module's own build cannot show: compile errors,
 * classes without {@code -parameters}, and packages that only one test may scan.
 */
public final class Javac {

	private Javac() {
	}

	/**
	 * Compiles without {@code -parameters}, and returns a loader of the classes.
	 */
	public static Classes compile(Path output, String... sources) throws IOException {
		assertThat(errors(output, sources)).isEmpty();
		return new Classes(output);
	}

	/**
	 * Returns javac's codes for the errors, which do not vary with the locale.
	 */
	public static List<String> errors(Path output, String... sources) {
		var diagnostics = new DiagnosticCollector<JavaFileObject>();
		List<String> options = List.of("-proc:none", "-d", output.toString());
		List<Source> units = Stream.of(sources).map(Source::new).toList();
		ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, units).call();
		return diagnostics.getDiagnostics()
			.stream()
			.filter((diagnostic) -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
			.map(Diagnostic::getCode)
			.toList();
	}

	/**
	 * Loads compiled classes and remembers which.
	 */
	public static final class Classes extends URLClassLoader {

		private final List<String> loaded = new ArrayList<>();

		private Classes(Path folder) throws IOException {
			super(new URL[] { folder.toUri().toURL() }, Javac.class.getClassLoader());
		}

		public List<String> loaded() {
			return this.loaded;
		}

		@Override
		protected Class<?> findClass(String name) throws ClassNotFoundException {
			Class<?> type = super.findClass(name);
			this.loaded.add(name);
			return type;
		}

	}

	private static final class Source extends SimpleJavaFileObject {

		private final String text;

		private Source(String text) {
			super(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE);
			this.text = text;
		}

		@Override
		public CharSequence getCharContent(boolean ignoreEncodingErrors) {
			return this.text;
		}

	}

}
