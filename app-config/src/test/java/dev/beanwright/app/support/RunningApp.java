package dev.beanwright.app.support;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

import dev.beanwright.app.Application;

/**
 * The whole application in this JVM, on a real port and database, with the
 * {@link Probes}.
 */
public final class RunningApp implements AutoCloseable {

	private static final Map<Database, RunningApp> SHARED = new EnumMap<>(Database.class);

	private final ConfigurableApplicationContext context;

	private final Api admin;

	private RunningApp(ConfigurableApplicationContext context) {
		this.context = context;
		this.admin = anonymous().signIn("admin");
	}

	public static RunningApp start(List<String> database, String... settings) {
		List<String> args = new ArrayList<>(database);
		args.addAll(List.of(settings));
		Class<?>[] sources = { Application.class, Probes.class };
		return new RunningApp(new SpringApplicationBuilder(sources)
			.properties("server.port=0", "hello.admin.password=" + Api.PASSWORD)
			.run(args.toArray(String[]::new)));
	}

	/**
	 * Returns the instance that tests share. Each keeps apart by using a new account.
	 */
	public static synchronized RunningApp shared(Database database) {
		return SHARED.computeIfAbsent(database, (key) -> start(key.create(), "--hello.delivery.first-delay=10ms",
				"--hello.delivery.max-attempts=3", "--hello.jobs.poll-interval=100ms", "--hello.pools.max-wait=2m"));
	}

	public Api anonymous() {
		return Api.onPort(this.context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
	}

	public Api admin() {
		return this.admin;
	}

	public Api newUser() {
		return anonymous().signIn(this.admin.createAccount("USER"));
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
