package dev.beanwright.wiring;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

class WhyCommandTests {

	private final ByteArrayOutputStream out = new ByteArrayOutputStream();

	private final ByteArrayOutputStream err = new ByteArrayOutputStream();

	private final Fixtures fixtures = Fixtures.given("diesel")
		.and("petrol", Fixtures.PRIMARY)
		.and("car", ByConstructor.class)
		.alias("car", "auto");

	@ParameterizedTest
	@ValueSource(strings = { "car", "auto", "ByConstructor", "dev.beanwright.wiring.Fixtures.ByConstructor" })
	void nameAliasOrTypeGivesTheTree(String query) {
		assertThat(why(query)).isZero();
		assertThat(this.out).hasToString("""
				car (dev.beanwright.wiring.Fixtures$ByConstructor)
				+- singleton, alias auto, tier 1, not a proxy
				+- from registered dev.beanwright.wiring.Fixtures$ByConstructor
				|  \\- via Fixtures$ByConstructor
				\\- constructor parameter engine: Fixtures$Engine
				   +- got petrol [primary]
				   \\- not diesel: 'petrol' is primary
				""");
	}

	@Test
	void interfaceFindsEveryImplementation() {
		assertThat(why("Engine")).isZero();
		assertThat(this.out.toString()).contains("diesel (", "petrol (", "used by car");
	}

	@Test
	void broadTypeListsNames() {
		assertThat(why("Object")).isZero();
		assertThat(this.out.toString()).contains("Ask for one by name", "  diesel").doesNotContain("+-");
	}

	@ParameterizedTest
	@ValueSource(strings = { "deisel", "DIESEL", "dies" })
	void missSuggestsNearNames(String query) {
		assertThat(why(query)).isOne();
		assertThat(this.err.toString().lines())
			.containsExactly("No bean has the name or type '" + query + "'. Did you mean:", "  diesel");
	}

	@Test
	void anythingButOneBeanIsAUsageError() {
		assertThat(WhyCommand.run(new SpringApplication(), "--debug")).isEqualTo(2);
		assertThat(WhyCommand.run(new SpringApplication(), "a", "b")).isEqualTo(2);
	}

	@ParameterizedTest
	@ValueSource(strings = { "reactive", "servlet", "none" })
	void anyApplicationAnswersQuietlyWhileItsPortIsTaken(String type) throws Exception {
		try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			Launch launch = Launch.java("-cp", System.getProperty("java.class.path"), ShopApplication.class.getName(),
					"why", "till", "--spring.main.web-application-type=" + type,
					"--server.port=" + taken.getLocalPort(), "--logging.config=classpath:talkative-logback.xml");
			assertThat(launch.output()).startsWith("till (").endsWith("not utcClock: 'localClock' is primary\n");
			assertThat(launch.exitCode()).isZero();
		}
	}

	private int why(String query) {
		return WhyCommand.explain(this.fixtures.wiring(), query, new PrintStream(this.out), new PrintStream(this.err));
	}

}
