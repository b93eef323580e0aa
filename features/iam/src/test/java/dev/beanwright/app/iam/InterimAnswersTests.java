package dev.beanwright.app.iam;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class InterimAnswersTests {

	private static final Pattern TOKEN = Pattern.compile("token=(\\w+?)END");

	@AutoClose("shutdownNow")
	private final ExecutorService threads = Executors.newCachedThreadPool();

	@Test
	void noTokenGetsTheAnswerThatWasMeantForAnother() throws IOException {
		try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
				Verifiers verifiers = new Verifiers(
						Verifiers.OPAQUE + "introspection-uri=http://127.0.0.1:" + server.getLocalPort(),
						Verifiers.OPAQUE + "client-id=id", Verifiers.OPAQUE + "client-secret=secret")) {
			this.threads.submit(() -> {
				while (true) {
					Socket client = server.accept();
					this.threads.submit(() -> answerEachAfterAHint(client));
				}
			});
			for (String user : List.of("ann", "bob", "eve")) {
				assertThat(verifiers.verify(user + "END").id()).isEqualTo("iam:" + user);
			}
		}
	}

	private static Void answerEachAfterAHint(Socket client) throws IOException {
		try (client; Scanner requests = new Scanner(client.getInputStream(), StandardCharsets.UTF_8)) {
			while (requests.findWithinHorizon(TOKEN, 0) != null) {
				String body = "{\"active\": true, \"scope\": \"read\", \"sub\": \"" + requests.match().group(1) + "\"}";
				String answer = "HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: "
						+ body.length() + "\r\n\r\n" + body;
				client.getOutputStream().write(answer.getBytes(StandardCharsets.UTF_8));
			}
			return null;
		}
	}

}
