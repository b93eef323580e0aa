package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jdbc.test.autoconfigure.DataJdbcTest;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;

import static org.assertj.core.api.Assertions.assertThat;

@DataJdbcTest
class GreetingRepositoryTests {

	private static final Instant NOW = Instant.parse("2026-10-25T00:30:00.123Z");

	@Autowired
	private GreetingRepository greetings;

	@Autowired
	private JdbcAggregateOperations aggregates;

	@Test
	void greetingComesBackAsItWasSaved() {
		Greeting failed = this.greetings.save(insert("ann").attempted(Greeting.Status.FAILED, "Refused."));
		assertThat(this.greetings.findOne(failed.id()).orElseThrow()).usingRecursiveComparison()
			.ignoringFields("seq")
			.isEqualTo(failed);
	}

	@Test
	void ownersGreetingsComeNewestFirst() {
		List<UUID> ids = Stream.of("ann", "ann", "bob", "ann").map(this::insert).map(Greeting::id).toList();
		assertThat(this.greetings.findOwnedBefore("ann", Long.MAX_VALUE, 2)).extracting(Greeting::id)
			.containsExactly(ids.get(3), ids.get(1));
	}

	@Test
	void greetingThatWasReopenedMeanwhileIsNotDeleted() {
		Greeting failed = this.greetings.save(insert("ann").abandoned());
		Greeting reopened = this.greetings.save(insert("ann").abandoned().reopened());
		assertThat(this.greetings.deleteIfSettled(List.of(failed.id(), reopened.id()))).isOne();
		assertThat(this.greetings.findOne(reopened.id())).isPresent();
	}

	private Greeting insert(String owner) {
		return this.aggregates.insert(Greeting.pending(owner, null, "世界", "stdout", NOW));
	}

}
