package dev.beanwright.app.greeting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import dev.beanwright.app.greeting.Greeting.Status;

/**
 * Finds greetings by status and channel. Each pair of the two is one range of an index,
 * and a page is merged from the start of each range, so its cost does not grow with the
 * table.
 */
@Repository
class FilteredGreetings {

	private static final String RANGE = """
			(select * from greeting where channel = ? and status = ? and seq < ?
			order by channel, status, seq desc limit ?)""";

	private static final String OWNED_RANGE = """
			(select * from greeting where owner = ? and channel = ? and status = ? and seq < ?
			order by owner, channel, status, seq desc limit ?)""";

	// Given "channel > ?", H2 starts at that channel and passes over all of its rows.
	static final String NEXT_CHANNEL = """
			select channel from greeting where channel >= ? || chr(1) order by channel limit 1""";

	private final JdbcClient jdbc;

	FilteredGreetings(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/**
	 * Reads the newest greetings before a position.
	 * @param owner whose they must be, or null for anyone's
	 */
	List<Greeting> findBefore(@Nullable String owner, List<String> channels, List<Status> statuses, long before,
			int limit) {
		List<String> ranges = new ArrayList<>();
		List<Object> values = new ArrayList<>();
		for (String channel : channels) {
			for (Status status : statuses) {
				ranges.add((owner != null) ? OWNED_RANGE : RANGE);
				Stream.of(owner, channel, status.name(), before, limit).filter(Objects::nonNull).forEach(values::add);
			}
		}
		if (ranges.isEmpty()) {
			return List.of();
		}
		// One statement, or a greeting whose status changes meanwhile could be seen
		// twice.
		return this.jdbc
			.sql("select * from (" + String.join(" union all ", ranges) + ") found order by seq desc limit ?")
			.params(values)
			.param(limit)
			.query((row, index) -> Greetings.read(row))
			.list();
	}

	/**
	 * Lists the channels that stored greetings name, configured or not. It hops through
	 * the index, where {@code distinct} would read all of it.
	 */
	List<String> channels() {
		return Stream.iterate(channelAfter(""), Optional::isPresent, (last) -> last.flatMap(this::channelAfter))
			.flatMap(Optional::stream)
			.toList();
	}

	private Optional<String> channelAfter(String channel) {
		return this.jdbc.sql(NEXT_CHANNEL).param(channel).query(String.class).optional();
	}

}
