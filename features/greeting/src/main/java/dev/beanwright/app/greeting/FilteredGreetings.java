package dev.beanwright.app.greeting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.data.jdbc.core.dialect.JdbcDialect;
import org.springframework.data.jdbc.core.dialect.JdbcPostgresDialect;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import dev.beanwright.app.greeting.Greeting.Status;

/**
 * Finds greetings by status and channel. Each pair of the two is one range of an index,
 * and a page is merged from the start of each range, so its cost does not grow with the
 * table. It is plain SQL, as no repository method can have a varying number of ranges.
 */
@Repository
class FilteredGreetings {

	private static final String RANGE = """
			(select * from greeting where channel = ? and status = ? and seq < ?
			order by channel, status, seq desc limit ?)""";

	private static final String OWNED_RANGE = """
			(select * from greeting where owner = ? and channel = ? and status = ? and seq < ?
			order by owner, channel, status, seq desc limit ?)""";

	private final JdbcClient jdbc;

	private final String nextChannel;

	FilteredGreetings(JdbcClient jdbc, JdbcDialect dialect) {
		this.jdbc = jdbc;
		// Given "channel > ?", the embedded database passes over all rows of that
		// channel. Its way round is right only where text is sorted by character codes.
		String later = (dialect instanceof JdbcPostgresDialect) ? "> ?" : ">= ? || chr(1)";
		this.nextChannel = "select channel from greeting where channel " + later + " order by channel limit 1";
	}

	String nextChannelSql() {
		return this.nextChannel;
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
			.query(new DataClassRowMapper<>(Greeting.class))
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
		return this.jdbc.sql(this.nextChannel).param(channel).query(String.class).optional();
	}

}
