package dev.beanwright.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A running instance of the application.
 */
final class Service implements AutoCloseable {

	static final String HEAP = "-Xmx128m";

	// As in the Docker image: gives back what the JIT compiler has used and freed.
	private static final String TRIM = "-XX:TrimNativeHeapInterval=30000";

	private static final int START_LIMIT_SECONDS = 180;

	private static final Pattern HEAP_TOTAL = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

	private final Lab lab;

	private final int port;

	private final Child process;

	private final double secondsToReady;

	private Service(Lab lab, List<String> command, Map<String, String> settings)
			throws IOException, InterruptedException {
		this.lab = lab;
		this.port = Lab.freePort();
		Map<String, String> environment = new HashMap<>(settings);
		environment.put("SERVER_ADDRESS", "127.0.0.1");
		environment.put("SERVER_PORT", String.valueOf(this.port));
		environment.put("HELLO_ADMIN_PASSWORD", Api.PASSWORD);
		this.process = lab.start(command, environment);
		awaitReady();
		this.secondsToReady = this.process.secondsSinceLaunch();
	}

	/**
	 * Starts the jar within the heap that it promises to need, and waits until it is
	 * ready.
	 */
	static Service start(Lab lab, Database database, String... arguments) throws IOException, InterruptedException {
		return start(lab, lab.options().applicationJar(), database, arguments);
	}

	static Service start(Lab lab, Path jar, Database database, String... arguments)
			throws IOException, InterruptedException {
		return launch(lab, database, Lab.words(Tools.jdk("java"), HEAP, "-XX:+ExitOnOutOfMemoryError", TRIM,
				lab.options().jvmOptions, "-jar", jar, List.of(arguments)));
	}

	static Service launch(Lab lab, Database database, List<String> command) throws IOException, InterruptedException {
		return new Service(lab, command, database.settings());
	}

	private void awaitReady() throws IOException, InterruptedException {
		while (!isReady()) {
			if (!this.process.handle().isAlive() || this.process.secondsSinceLaunch() > START_LIMIT_SECONDS) {
				throw this.process.failure("did not become ready");
			}
			Thread.sleep(10);
		}
	}

	// A bare socket, since an HTTP client's retries would take CPU from the start.
	private boolean isReady() {
		try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), this.port)) {
			socket.setSoTimeout(30_000);
			socket.getOutputStream()
				.write("GET /actuator/health/readiness HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
			return new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).startsWith(" 200", 8);
		}
		catch (IOException ex) {
			return false;
		}
	}

	double secondsToReady() {
		return this.secondsToReady;
	}

	Api api() {
		return new Api(URI.create("http://127.0.0.1:" + this.port));
	}

	double cpuSeconds() throws IOException {
		Optional<Duration> used = this.process.handle().info().totalCpuDuration();
		if (used.isEmpty()) {
			throw this.process.failure("has ended");
		}
		return used.get().toNanos() / 1e9;
	}

	/**
	 * Returns how long the JIT compilers have worked so far.
	 */
	double compileSeconds() throws IOException, InterruptedException {
		// A line of headings, and then: compiled, failed, invalid, time.
		String table = this.lab.run(Tools.jdk("jstat"), "-J-Duser.language=en", "-compiler",
				this.process.handle().pid());
		return Double.parseDouble(table.substring(table.indexOf("FailedMethod")).split("\\s+", -1)[4]);
	}

	double residentMegabytes() throws IOException, InterruptedException {
		String kibibytes = this.lab.run(Tools.onPath("ps", "Install procps."), "-o", "rss=", "-p",
				this.process.handle().pid());
		return Long.parseLong(kibibytes.strip()) * 1024 / 1e6;
	}

	/**
	 * Forces a full collection, and returns what is left.
	 */
	double liveHeapMegabytes() throws IOException, InterruptedException {
		Matcher total = HEAP_TOTAL
			.matcher(this.lab.run(Tools.jdk("jcmd"), this.process.handle().pid(), "GC.class_histogram"));
		if (!total.find()) {
			throw this.process.failure("gave no heap histogram");
		}
		return Long.parseLong(total.group(1)) / 1e6;
	}

	@Override
	public void close() {
		this.process.close();
	}

}
