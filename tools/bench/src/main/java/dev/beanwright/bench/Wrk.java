package dev.beanwright.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/**
 * One kind of request, to be sent by wrk. Each connection sends its next request as soon
 * as it has an answer.
 *
 * @param url where it goes
 * @param method the HTTP method
 * @param authorization the Authorization header
 * @param body the JSON body, or an empty string
 * @param script Lua to add to {@code load.lua}
 */
record Wrk(URI url, String method, String authorization, String body, String script) {

	static final int CONNECTIONS = 16;

	static final String GREETING = "{\"name\":\"Ada\"}";

	static Wrk get(Api api, String path, String authorization) {
		return new Wrk(api.base().resolve(path), "GET", authorization, "", "");
	}

	static Wrk greet(Api api, String authorization) {
		return new Wrk(api.base().resolve(Api.GREETINGS), "POST", authorization, GREETING, "");
	}

	/**
	 * Runs at the usual number of connections. Every answer must be a success.
	 */
	Load run(Lab lab, int seconds) throws IOException, InterruptedException {
		return start(lab, CONNECTIONS, seconds).await().expect(200, 201);
	}

	Load timeEachStatus(Lab lab, int connections, int seconds) throws IOException, InterruptedException {
		return start(lab, connections, connections, seconds, this.script + Lab.resource("each-status.lua")).await();
	}

	Running start(Lab lab, int connections, int seconds) throws IOException {
		return start(lab, 1, connections, seconds, this.script);
	}

	private Running start(Lab lab, int threads, int connections, int seconds, String script) throws IOException {
		Path lua = lab.write(UUID.randomUUID() + ".lua", Lab.resource("load.lua") + script);
		Child wrk = lab.start(Lab.words(Tools.onPath("wrk", "Install wrk 4, for example with 'apt install wrk'."), "-t",
				threads, "-c", connections, "-d", seconds, "--timeout", 30, "-s", lua, "-H",
				"Content-Type: application/json", "-H", "Authorization: " + this.authorization, this.url, "--",
				this.method, this.body), Map.of());
		return () -> Load.parse(wrk.await(Duration.ofSeconds(seconds + 60L), 0));
	}

	interface Running {

		Load await() throws IOException, InterruptedException;

	}

}
