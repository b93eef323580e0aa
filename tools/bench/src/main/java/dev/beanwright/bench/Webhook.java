package dev.beanwright.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/**
 * A webhook's receiver that counts deliveries. It can hold back its answers, which stops
 * the service's deliveries without changing the service.
 */
final class Webhook implements AutoCloseable {

	private final ExecutorService threads = Executors.newCachedThreadPool();

	private final AtomicLong answered = new AtomicLong();

	private final Duration delay;

	private final HttpServer server;

	private volatile CountDownLatch gate = new CountDownLatch(0);

	Webhook(Duration delay) throws IOException {
		this.delay = delay;
		this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
		this.server.setExecutor(this.threads);
		this.server.createContext("/", this::answer);
		this.server.start();
	}

	URI url() {
		return URI.create("http://127.0.0.1:" + this.server.getAddress().getPort() + "/");
	}

	/**
	 * Returns the arguments that make this the service's default channel, with signing.
	 */
	String[] arguments() {
		return new String[] { "--hello.channel=hook", "--hello.webhooks.hook.url=" + url(),
				"--hello.webhooks.hook.secret=whsec_" + Base64.getEncoder().encodeToString(new byte[32]),
				"--hello.webhooks.hook.timeout=1h" };
	}

	void hold() {
		if (this.gate.getCount() == 0) {
			this.gate = new CountDownLatch(1);
		}
	}

	void release() {
		this.gate.countDown();
	}

	void resetCount() {
		this.answered.set(0);
	}

	long answered() {
		return this.answered.get();
	}

	/**
	 * Waits until so many deliveries have been answered in all.
	 */
	void await(long total) throws InterruptedException {
		long deadline = System.nanoTime() + Lab.COMMAND_LIMIT.toNanos();
		while (answered() < total) {
			if (System.nanoTime() - deadline > 0) {
				throw new CannotMeasureException("Only " + answered() + " of " + total + " deliveries arrived.");
			}
			Thread.sleep(10);
		}
	}

	private void answer(HttpExchange exchange) throws IOException {
		try (exchange) {
			exchange.getRequestBody().readAllBytes();
			this.gate.await();
			TimeUnit.MILLISECONDS.sleep(this.delay.toMillis());
			this.answered.incrementAndGet();
			exchange.sendResponseHeaders(204, -1);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
		}
	}

	@Override
	public void close() {
		this.server.stop(0);
		this.threads.shutdownNow();
	}

}
