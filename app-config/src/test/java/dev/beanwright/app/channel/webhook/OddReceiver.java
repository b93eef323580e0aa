package dev.beanwright.app.channel.webhook;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A receiver that keeps its connections open, and answers each request as the greeting's
 * name says: in any way that HTTP allows, and in some that it does not.
 */
final class OddReceiver implements AutoCloseable {

	private static final Pattern NAME = Pattern.compile("\"name\":\"(.*?)\"");

	private final ServerSocket entrance = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());

	private final ExecutorService threads = Executors.newCachedThreadPool();

	private final List<String> accepted = new CopyOnWriteArrayList<>();

	private final Function<String, Script> scripts;

	OddReceiver(Function<String, Script> scripts) throws IOException {
		this.scripts = scripts;
		this.threads.submit(() -> {
			while (true) {
				Socket client = this.entrance.accept();
				this.threads.submit(() -> serve(client));
			}
		});
	}

	String url() {
		return "http://127.0.0.1:" + this.entrance.getLocalPort() + "/hook";
	}

	/**
	 * Lists the name of each request that was answered with a 2xx.
	 */
	List<String> accepted() {
		return this.accepted;
	}

	private Void serve(Socket client) throws IOException, InterruptedException {
		try (client; Scanner requests = new Scanner(client.getInputStream(), StandardCharsets.UTF_8)) {
			while (requests.findWithinHorizon(NAME, 0) != null) {
				String name = requests.match().group(1);
				if (!answer(name, this.scripts.apply(name), client.getOutputStream())) {
					break;
				}
			}
			return null;
		}
	}

	private boolean answer(String name, Script script, OutputStream output) throws IOException, InterruptedException {
		for (int interim : script.interim()) {
			write(output, "HTTP/1.1 " + interim + " Wait\r\n\r\n");
			// Time in which a client that has taken it for final would send its next
			// request.
			Thread.sleep(20);
		}
		if (script.ending() == Ending.NO_ANSWER) {
			return false;
		}
		if (script.succeeds()) {
			this.accepted.add(name);
		}
		write(output, "HTTP/1.1 %d Odd\r\nFiller: %s\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n"
			.formatted(script.status(), "x".repeat(script.headerBytes())));
		while (script.ending() == Ending.ENDLESS) {
			write(output, "1\r\nx\r\n");
			Thread.sleep(5);
		}
		if (script.ending() == Ending.WHOLE || script.ending() == Ending.THEN_CLOSE) {
			write(output, "0\r\n\r\n");
		}
		return script.ending() == Ending.WHOLE || script.ending() == Ending.STALLED;
	}

	private static void write(OutputStream output, String text) throws IOException {
		output.write(text.getBytes(StandardCharsets.US_ASCII));
	}

	@Override
	public void close() throws IOException {
		this.entrance.close();
		this.threads.shutdownNow();
	}

	enum Ending {

		WHOLE, THEN_CLOSE, CUT, STALLED, ENDLESS, NO_ANSWER

	}

	record Script(List<Integer> interim, int status, int headerBytes, Ending ending) {

		static Script random(Random random) {
			List<Integer> interim = random.ints(random.nextInt(3), 0, 4)
				.mapToObj(List.of(100, 102, 103, 199)::get)
				.toList();
			Ending ending = random.nextBoolean() ? Ending.WHOLE
					: Ending.values()[random.nextInt(Ending.values().length)];
			return new Script(interim, List.of(200, 202, 500, 503).get(random.nextInt(4)),
					(random.nextInt(5) == 0) ? 40_000 : 1, ending);
		}

		boolean succeeds() {
			return this.status < 300 && this.ending != Ending.NO_ANSWER;
		}

	}

}
