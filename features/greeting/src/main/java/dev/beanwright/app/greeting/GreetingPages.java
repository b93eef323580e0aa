package dev.beanwright.app.greeting;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.Greeting.Status;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.error.InvalidValueException;

/**
 * Lists the greetings that a caller may see, newest first.
 */
@Service
class GreetingPages {

	private final GreetingRepository greetings;

	private final FilteredGreetings filtered;

	private final Channels channels;

	GreetingPages(GreetingRepository greetings, FilteredGreetings filtered, Channels channels) {
		this.greetings = greetings;
		this.filtered = filtered;
		this.channels = channels;
	}

	List<Greeting> read(Caller caller, @Nullable String status, @Nullable String channel, long before, int rows) {
		if (StringUtils.hasText(status) || StringUtils.hasText(channel)) {
			return this.filtered.findBefore(caller.isAdmin() ? null : caller.id(), channelsFor(channel),
					statusesFor(status), before, rows);
		}
		return caller.isAdmin() ? this.greetings.findBySeqLessThanOrderBySeqDesc(before, Limit.of(rows))
				: this.greetings.findOwnedBefore(caller.id(), before, rows);
	}

	private static List<Status> statusesFor(@Nullable String filter) {
		List<Status> all = List.of(Status.values());
		if (!StringUtils.hasText(filter)) {
			return all;
		}
		return List.of(all.stream()
			.filter((status) -> status.name().equalsIgnoreCase(filter))
			.findFirst()
			.orElseThrow(() -> new InvalidValueException("'status' must be one of " + all + ".")));
	}

	private List<String> channelsFor(@Nullable String filter) {
		if (!StringUtils.hasText(filter)) {
			return this.filtered.channels();
		}
		// A channel that was removed may still have greetings. A misspelt one has none.
		if (!this.channels.contains(filter) && !this.filtered.channels().contains(filter)) {
			throw GreetingService.unknownChannel(this.channels);
		}
		return List.of(filter);
	}

}
