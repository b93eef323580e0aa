package dev.beanwright.bench;

import java.io.IOException;
import java.util.Map;

/**
 * A database that the service can be started on.
 */
interface Database {

	/**
	 * Returns the service's settings for this database, as environment variables.
	 */
	Map<String, String> settings();

	/**
	 * Adds greetings. The service must have made its tables, and have stopped.
	 */
	void addGreetings(String owner, String status, int count) throws IOException, InterruptedException;

	static String insertGreetings(String randomUuid, String owner, String status, int count) {
		return """
				insert into greeting (id, owner, name, channel, status, attempts, created_at)
				select %s, '%s', 'Ada Lovelace', 'stdout', '%s', 1, current_timestamp
				from generate_series(1, %d)""".formatted(randomUuid, owner, status, count);
	}

}
