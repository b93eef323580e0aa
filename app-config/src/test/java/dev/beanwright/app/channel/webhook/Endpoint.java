package dev.beanwright.app.channel.webhook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.app.support.Scratch;

/**
 * A webhook's receiver on loopback, which can be made to refuse, hang or vanish.
 */
final class Endpoint implements AutoCloseable {

	static final int HANG = -1;

	private final int port = Scratch.port();

	private final List<Request> requests = new CopyOnWriteArrayList<>();

	private volatile int status;

	private HttpServer server;

	Endpoint(int status) {
		answerWith(status);
	}

	String asChannel(String name) {
		return "--hello.webhooks." + name + ".url=http://127.0.0.1:" + this.port + "/hook";
	}

	void answerWith(int status) {
		this.status = status;
		if (this.server == null) {
			try {
				this.server = HttpServer.create(new InetSocketAddress("127.0.0.1", this.port), 200);
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
			this.server.createContext("/", this::handle);
			this.server.start();
		}
	}

	private void handle(HttpExchange exchange) throws IOException {
		int answer = this.status;
		JsonNode event = JsonMapper.shared().readTree(exchange.getRequestBody());
		this.requests.add(new Request(exchange.getRequestHeaders(), event, answer));
		if (answer != HANG) {
			exchange.getResponseHeaders().set("Location", "/elsewhere");
			if (answer == 429) {
				exchange.getResponseHeaders().set("Retry-After", "3600");
			}
			exchange.sendResponseHeaders(answer, -1);
			exchange.close();
		}
	}

	List<Request> requests() {
		return this.requests;
	}

	List<String> acceptedNames() {
		return this.requests.stream().filter((request) -> request.answer() == 200).map(Request::name).toList();
	}

	void stop() {
		if (this.server != null) {
			this.server.stop(0);
			this.server = null;
		}
	}

	@Override
	public void close() {
		stop();
	}

	record Request(Headers headers, JsonNode event, int answer) {

		String name() {
			return this.event.at("/data/name").asString();
		}

	}

}
