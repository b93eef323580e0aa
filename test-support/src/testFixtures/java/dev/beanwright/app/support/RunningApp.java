package dev.beanwright.app.support;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.AnnotatedClassFinder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * A module's application in this JVM, on a real port and database, with the
 * {@link Probes}. Every call to it is held to its {@link ApiDescription}. It is for what
 * {@code @SpringBootTest} cannot do: running one test on each database, and starting or
 * stopping within a test.
 */
public final class RunningApp implements AutoCloseable {

	private static final Map<Database, RunningApp> SHARED = new EnumMap<>(Database.class);

	// All instances have the same, and it takes a while to make.
	private static ApiDescription description;

	private final ConfigurableApplicationContext context;

	private final Api anonymous;

	private final Supplier<Api> admin = SingletonSupplier.of(this::signInAsAdmin);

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
		Class<?> application = new AnnotatedClassFinder(SpringBootConfiguration.class).findFromClass(RunningApp.class);
		return new RunningApp(new SpringApplicationBuilder(application, Probes.class)
			.properties("server.address=127.0.0.1", "server.port=0",
					"management.endpoints.web.exposure.include=health,jobs,prometheus")
			// part accounts
			.properties("hello.admin.password=" + Api.PASSWORD)
			// end accounts
			.run(args.values().toArray(String[]::new)));
	}

	/**
	 * Returns the instance that tests share. Each keeps apart by using a new caller.
	 */
	public static synchronized RunningApp shared(Database database) {
		return SHARED.computeIfAbsent(database, (key) -> {
			List<String> settings = new ArrayList<>(key.create());
			// part greeting
			settings.addAll(List.of("--hello.delivery.first-delay=10ms", "--hello.delivery.max-attempts=3"));
			// end greeting
			return start(settings, "--hello.jobs.poll-interval=100ms", "--hello.pools.max-wait=2m");
		});
	}

	public Api anonymous() {
		return this.anonymous;
	}

	public Api admin() {
		return this.admin.get();
	}

	// As the real one, where the application has accounts.
	private Api signInAsAdmin() {
		return description.describes("/api/tokens") ? anonymous().signIn("admin")
				: anonymous().withToken(TestTokens.of("admin", "ROLE_ADMIN"));
	}

	public Api newUser() {
		return user("user-" + UUID.randomUUID());
	}

	public Api user(String id, String... authorities) {
		return anonymous().withToken(TestTokens.of(id, StringUtils.addStringToArray(authorities, "ROLE_USER")));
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
