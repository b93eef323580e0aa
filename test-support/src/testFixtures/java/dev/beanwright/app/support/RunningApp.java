package dev.beanwright.app.support;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

import dev.beanwright.app.Application;

/**
 * The whole application in this JVM, on a real port and database, with the
 * {@link Probes}. Every call to it is held to its {@link ApiDescription}.
 */
public final class RunningApp implements AutoCloseable {

	private static final Map<Database, RunningApp> SHARED = new EnumMap<>(Database.class);

	// All instances have the same, and it takes a while to make.
	private static ApiDescription description;

	private final ConfigurableApplicationContext context;

	private final Api anonymous;

	private final Supplier<Api> admin = SingletonSupplier.of(() -> anonymous().signIn("admin"));

	private RunningApp(ConfigurableApplicationContext context) {
		this.context = context;
		Environment settings = context.getEnvironment();
		Api api = Api.onPort(settings.getRequiredProperty("local.server.port", Integer.class))
			.under(settings.getProperty("spring.webflux.base-path", ""));
		this.anonymous = api.describedBy(descriptionOf(api));
	}

	private static synchronized ApiDescription descriptionOf(Api api) {
		if (description == null) {
			description = new ApiDescription(api.get("/v3/api-docs").expect(200).json());
		}
		return description;
	}

	public static RunningApp start(List<String> database, String... settings) {
		// Boot would join the values of a repeated argument. Here the later one wins.
		Map<String, String> args = new LinkedHashMap<>();
		Stream.concat(database.stream(), Stream.of(settings)).forEach((arg) -> args.put(arg.split("=", 2)[0], arg));
		Class<?>[] sources = { Application.class, Probes.class };
		return new RunningApp(new SpringApplicationBuilder(sources)
			.properties("server.port=0", "hello.admin.password=" + Api.PASSWORD)
			.run(args.values().toArray(String[]::new)));
	}

	/**
	 * Returns the instance that tests share. Each keeps apart by using a new account.
	 */
	public static synchronized RunningApp shared(Database database) {
		return SHARED.computeIfAbsent(database, (key) -> start(key.create(), "--hello.delivery.first-delay=10ms",
				"--hello.delivery.max-attempts=3", "--hello.jobs.poll-interval=100ms", "--hello.pools.max-wait=2m"));
	}

	public Api anonymous() {
		return this.anonymous;
	}

	public Api admin() {
		return this.admin.get();
	}

	public Api newUser() {
		return anonymous().signIn(admin().createAccount("USER"));
	}

	public <T> T bean(Class<T> type) {
		return this.context.getBean(type);
	}

	public <T> T bean(String name, Class<T> type) {
		return this.context.getBean(name, type);
	}

	@Override
	public void close() {
		this.context.close();
	}

}
