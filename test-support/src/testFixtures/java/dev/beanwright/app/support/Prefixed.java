package dev.beanwright.app.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.function.ThrowingSupplier;

/**
 * The two ways for the application to live below {@link #PREFIX}. Tests share one
 * instance of each.
 */
public enum Prefixed {

	BASE_PATH {
		@Override
		Api start() {
			return RunningApp.start(Database.DEFAULT.create(), "--spring.webflux.base-path=" + PREFIX).anonymous();
		}
	},

	/** A real nginx, set up as the docs say. */
	PROXY {
		@Override
		Api start() throws IOException {
			String program = Installed.require("nginx").toString();
			Api api = RunningApp
				.start(Database.DEFAULT.create(),
						Docs.block("operations.md", "use-prefix").lines().map("--"::concat).toArray(String[]::new))
				.anonymous();
			Path folder = Scratch.folder();
			int port = Scratch.port();
			Files.writeString(folder.resolve("nginx.conf"), NGINX.formatted(port,
					Docs.block("operations.md", "proxy_pass").replace("8080", "" + api.base().getPort())));
			Sidecar nginx = Sidecar.start(folder, port, program, "-p", folder.toString(), "-c", "nginx.conf", "-e",
					"stderr");
			Runtime.getRuntime().addShutdownHook(new Thread(nginx::close));
			return api.at(nginx.api()).under(PREFIX);
		}
	};

	public static final String PREFIX = "/hello";

	private static final String NGINX = """
			daemon off; master_process off; pid nginx.pid; events {}
			http {
			access_log off;
			client_body_temp_path body; proxy_temp_path proxy;
			fastcgi_temp_path unused; uwsgi_temp_path unused; scgi_temp_path unused;
			server { listen 127.0.0.1:%d; %s }
			}
			""";

	private final Supplier<Api> anonymous = SingletonSupplier.of(ThrowingSupplier.of(this::start));

	abstract Api start() throws IOException;

	public Api anonymous() {
		return this.anonymous.get();
	}

}
