package dev.beanwright.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/**
 * A temporary folder and the processes of one benchmark. All are gone when it closes,
 * also after Ctrl-C.
 */
final class Lab implements AutoCloseable {

	static final Duration COMMAND_LIMIT = Duration.ofMinutes(15);

	private final Deque<AutoCloseable> resources = new ConcurrentLinkedDeque<>();

	private final Thread shutdownHook = new Thread(this::release);

	private final Options options;

	private final Path folder;

	Lab(Options options) throws IOException {
		this.options = options;
		this.folder = temporaryFolder();
		Runtime.getRuntime().addShutdownHook(this.shutdownHook);
	}

	Options options() {
		return this.options;
	}

	String describe() throws IOException {
		return "Java %s, %s, %d cores, load average %.1f, files on %s".formatted(Runtime.version(),
				System.getProperty("os.name"), Runtime.getRuntime().availableProcessors(),
				ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
				Files.getFileStore(this.folder).type());
	}

	/**
	 * Takes charge of a resource. The last one taken is closed first.
	 */
	<T extends AutoCloseable> T own(T resource) {
		this.resources.push(resource);
		return resource;
	}

	Path temporaryFolder() throws IOException {
		Path created = Files.createTempDirectory("bench-");
		own(() -> delete(created));
		return created;
	}

	Path path(String name) {
		return this.folder.resolve(name);
	}

	Path write(String name, String text) throws IOException {
		return Files.writeString(path(name), text);
	}

	/**
	 * Starts a process in the lab's folder.
	 */
	Child start(List<String> command, Map<String, String> environment) throws IOException {
		ProcessBuilder builder = new ProcessBuilder(command).directory(this.folder.toFile());
		// A developer's own settings must not point the load at a real database or
		// webhook.
		builder.environment()
			.keySet()
			.removeIf((name) -> name.matches("(?i)(SPRING|HELLO|IAM|SERVER|MANAGEMENT)_.*|PG.*"));
		builder.environment().putAll(environment);
		return own(new Child(builder, Files.createTempFile(this.folder, "output-", ".log")));
	}

	/**
	 * Runs a command to its successful end, and returns its output.
	 */
	String run(Object... command) throws IOException, InterruptedException {
		return start(words(command), Map.of()).await(COMMAND_LIMIT, 0);
	}

	/**
	 * Unpacks an application into a thin jar and a {@code lib} folder beside it, once.
	 */
	Path extract(Path bootableJar) throws IOException, InterruptedException {
		Path target = path("extracted-" + Integer.toHexString(bootableJar.hashCode()));
		if (!Files.exists(target)) {
			run(Tools.jdk("java"), "-Djarmode=tools", "-jar", bootableJar, "extract", "--destination", target);
		}
		return list(target, "*.jar").get(0);
	}

	/**
	 * Returns a class path with all the application's libraries.
	 */
	String libraries() throws IOException, InterruptedException {
		return extract(this.options.applicationJar()).resolveSibling("lib") + File.separator + "*";
	}

	@Override
	public void close() {
		release();
		try {
			Runtime.getRuntime().removeShutdownHook(this.shutdownHook);
		}
		catch (IllegalStateException ex) {
			// Ctrl-C: the hook is running already.
		}
	}

	private synchronized void release() {
		while (!this.resources.isEmpty()) {
			try {
				this.resources.pop().close();
			}
			catch (Exception ex) {
				System.err.println("Could not clean up: " + ex);
			}
		}
	}

	/**
	 * Makes a command line of values and lists of values.
	 */
	static List<String> words(Object... parts) {
		return Stream.of(parts)
			.flatMap((part) -> (part instanceof List<?> list) ? list.stream() : Stream.of(part))
			.map(String::valueOf)
			.toList();
	}

	static String resource(String name) throws IOException {
		try (InputStream in = Objects.requireNonNull(Lab.class.getResourceAsStream(name), name)) {
			return new String(in.readAllBytes(), StandardCharsets.UTF_8);
		}
	}

	static List<Path> list(Path folder, String glob) throws IOException {
		List<Path> found = new ArrayList<>();
		if (Files.isDirectory(folder)) {
			try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
				entries.forEach(found::add);
			}
		}
		return found;
	}

	static int freePort() throws IOException {
		try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			return socket.getLocalPort();
		}
	}

	private static void delete(Path tree) throws IOException {
		try (Stream<Path> paths = Files.walk(tree)) {
			for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
				Files.delete(path);
			}
		}
	}

}
