package dev.beanwright.hello.stdout;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class StdOutHelloTests {

	@Test
	void printsGreetingSpaceAndNameAsOneLine() {
		ByteArrayOutputStream printed = new ByteArrayOutputStream();
		PrintStream original = System.out;
		System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
		try {
			new StdOutHello("Good day,").sayHello("100% 世界");
		}
		finally {
			System.setOut(original);
		}
		assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo("Good day, 100% 世界" + System.lineSeparator());
	}

}
