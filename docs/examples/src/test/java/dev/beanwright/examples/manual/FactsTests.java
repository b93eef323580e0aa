package dev.beanwright.examples.manual;

import java.io.IOException;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class FactsTests extends SampleRepository {

	private static final String TEST_FILE = "docs/examples/src/test/java/LoanTests.java";

	private static final String TEST = "\t@Test\n\t@Tag(\"LND-01\")\n\tvoid lends() {\n";

	private static final String ENTRY = "### LND-01\n\nBooks go out. [Test](../examples/src/test/java/LoanTests.java)\n\n";

	@BeforeEach
	void writeOneSoundFact() throws IOException {
		write("docs/spring/README.md", "LND-01 to LND-01");
		write("docs/spring/loans.md", ENTRY);
		write(TEST_FILE, TEST);
		assertThat(problems()).isEmpty();
	}

	@Test
	void factNeedsAnEntry() throws IOException {
		write("docs/spring/loans.md", "");
		assertThat(problems()).containsExactly("LND-01 has no entry");
	}

	@Test
	void factNeedsATestThatRunsUnlessItIsMeasured() throws IOException {
		write(TEST_FILE, "\t@Disabled\n" + TEST);
		assertThat(problems()).containsExactly("LND-01 has no test");
		write(TEST_FILE, "");
		assertThat(problems()).containsExactly("LND-01 has no test");
		assertThat(Facts.problems(this.root, Set.of("LND-01"))).isEmpty();
	}

	@Test
	void factAppearsOnce() throws IOException {
		write("docs/spring/more.md", ENTRY);
		assertThat(problems()).containsExactly("docs/spring/more.md:1: LND-01 has a second entry");
	}

	@Test
	void entryLinksToTheRightTest() throws IOException {
		write("docs/spring/loans.md", ENTRY.replace("LoanTests", "FineTests"));
		assertThat(problems())
			.containsExactly("docs/spring/loans.md:1: LND-01 must link to exactly its tests: [LoanTests.java]");
	}

	@Test
	void indexCoversEveryFact() throws IOException {
		write("docs/spring/README.md", "");
		assertThat(problems()).containsExactly("LND-01 is in no range of docs/spring/README.md");
	}

	private List<String> problems() {
		return Facts.problems(this.root, Set.of());
	}

}
