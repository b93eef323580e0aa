package dev.beanwright.app.greeting.export;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

/**
 * Reads all greetings of one owner, a page at a time and only as fast as they are
 * consumed. A slow download therefore holds one page in memory, and no connection.
 */
@Component
class History {

	private static final int PAGE_SIZE = 500;

	// Once bytes are sent, a 503 is no longer possible, so later pages wait for their
	// turn.
	private static final Retry WHEN_BUSY = Retry.fixedDelay(50, Duration.ofMillis(200))
		.filter(RejectedExecutionException.class::isInstance);

	private final Greetings greetings;

	private final BlockingPool pool;

	History(Greetings greetings, @Qualifier(EnableBlockingPools.JDBC) BlockingPool pool) {
		this.greetings = greetings;
		this.pool = pool;
	}

	/**
	 * Reads the first page, so that a failure to begin can still become a status, and
	 * gives the whole history, newest first.
	 */
	Mono<Flux<Greeting>> open(String owner) {
		return page(owner, Long.MAX_VALUE).map((first) -> Mono.just(first)
			.expand((page) -> pageAfter(owner, page))
			.concatMapIterable((page) -> page, 1));
	}

	private Mono<List<Greeting>> pageAfter(String owner, List<Greeting> page) {
		return (page.size() < PAGE_SIZE) ? Mono.empty()
				: page(owner, page.get(PAGE_SIZE - 1).seq()).retryWhen(WHEN_BUSY);
	}

	private Mono<List<Greeting>> page(String owner, long before) {
		return this.pool.call(() -> this.greetings.findOwnedBefore(owner, before, PAGE_SIZE));
	}

}
