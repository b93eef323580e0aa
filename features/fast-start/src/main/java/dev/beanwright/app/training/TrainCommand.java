package dev.beanwright.app.training;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePropertySource;
import reactor.core.publisher.Mono;

import dev.beanwright.app.command.Command;
import dev.beanwright.app.command.Commands;
import dev.beanwright.app.command.ScratchFolder;
import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.app.security.TokenVerifier;

/**
 * Runs the server under requests of its own, so that a JVM that records the run learns
 * which classes are needed and which code is hot.
 */
public final class TrainCommand implements Command {

	@Override
	public String name() {
		return "train";
	}

	@Override
	public String usage() {
		return "SECONDS  serves requests of its own on a scratch database, for the JVM's cache";
	}

	@Override
	public boolean runsServer() {
		return true;
	}

	@Override
	public int run(String... args) {
		List<String> words = new DefaultApplicationArguments(args).getNonOptionArgs();
		if (words.size() != 1 || !words.get(0).matches("[1-9]\\d{0,3}")) {
			System.err.println("Usage: java -jar JAR " + name() + " " + usage());
			return 2;
		}
		try (ScratchFolder scratch = new ScratchFolder("training-")) {
			train(Duration.ofSeconds(Long.parseLong(words.get(0))), scratch.path(), args);
			return 0;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static void train(Duration duration, Path scratch, String[] args) throws IOException {
		String token = UUID.randomUUID().toString();
		SpringApplication server = new SpringApplication(Commands.application());
		server.addInitializers((context) -> context.getBeanFactory().registerSingleton("trainer", new Trainer(token)));
		server.setEnvironment(isolated(scratch, args));
		PrintStream console = System.out;
		long requests;
		try (ConfigurableApplicationContext context = server.run()) {
			// What the requests print is of no use to anyone.
			System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
			requests = new TrainingRequests(context.getEnvironment(), token).sendFor(duration);
		}
		finally {
			System.setOut(console);
		}
		console.println("Trained on " + requests + " requests.");
	}

	// The machine's variables and files may name a real database, or real receivers.
	private static ConfigurableEnvironment isolated(Path scratch, String[] args) throws IOException {
		Map<String, Object> forced = new HashMap<>();
		forced.put("spring.config.location", "optional:classpath:/,optional:classpath:/config/");
		forced.put("spring.datasource.url", "");
		forced.put("hello.data-dir", scratch.toString());
		forced.put("server.address", TrainingRequests.HOST);
		forced.put("server.port", 0);
		forced.put("server.ssl.enabled", false);
		StandardEnvironment environment = new StandardEnvironment();
		MutablePropertySources sources = environment.getPropertySources();
		sources.remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
		sources.addFirst(new SimpleCommandLinePropertySource("arguments", args));
		for (Resource file : new PathMatchingResourcePatternResolver()
			.getResources("classpath*:META-INF/training.properties")) {
			sources.addFirst(new ResourcePropertySource(file));
		}
		sources.addFirst(new MapPropertySource("training", forced));
		return environment;
	}

	// It is asked first, so that no identity server hears of the token.
	@Order(Ordered.HIGHEST_PRECEDENCE)
	private record Trainer(String token) implements TokenVerifier {

		@Override
		public Mono<Caller> verify(String given) {
			return this.token.equals(given) ? Mono.just(new Caller("training", Role.ADMIN)) : Mono.empty();
		}

	}

}
