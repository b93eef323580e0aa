package dev.beanwright.conventions.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/**
 * Keeps HotSpot to its quick compiler. A check ends before the optimising one pays off,
 * and on a small machine that one takes half of the CPU. A jar cannot carry
 * {@code -XX:TieredStopAtLevel=1}, so this adds a compiler directive instead.
 */
final class QuickCompiler {

	/** Beyond this, the check leaves cores idle, and the compiler costs it no time. */
	private static final int MAX_CORES = 4;

	private QuickCompiler() {
	}

	static void prefer() {
		if (Runtime.getRuntime().availableProcessors() <= MAX_CORES) {
			// Starting JMX takes longer than a small check, which must not wait for it.
			Thread thread = new Thread(QuickCompiler::tryDirective, "compiler-directive");
			thread.setDaemon(true);
			thread.start();
		}
	}

	private static void tryDirective() {
		try {
			addDirective();
		}
		catch (IOException | JMException | RuntimeException | LinkageError ignored) {
			// Another JVM, no JMX or no temporary folder: the check is only slower.
		}
	}

	/** Returns the JVM's answer. */
	static String addDirective() throws IOException, JMException {
		MBeanServer server = ManagementFactory.getPlatformMBeanServer();
		Path file = Files.createTempFile("conventions", ".json");
		try {
			// The JVM may exit before this thread is done.
			file.toFile().deleteOnExit();
			Files.writeString(file, "[{ match: \"*.*\", c2: { Exclude: true } }]");
			return (String) server.invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"),
					"compilerDirectivesAdd", new Object[] { new String[] { '"' + file.toString() + '"' } },
					new String[] { String[].class.getName() });
		}
		finally {
			Files.delete(file);
		}
	}

}
