package dev.beanwright.app.greeting.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

import dev.beanwright.infra.web.Problem;

/**
 * Refuses an export at once while too many are under way.
 */
@Component
class ExportLimit {

	private final List<String> callers = new ArrayList<>();

	private final ExportProperties limits;

	ExportLimit(ExportProperties limits) {
		this.limits = limits;
	}

	/**
	 * Counts an export until it has ended, in whatever way.
	 */
	Mono<Void> within(String caller, Mono<Void> export) {
		return Mono.using(() -> enter(caller), (entered) -> export, this::leave);
	}

	private synchronized String enter(String caller) {
		if (Collections.frequency(this.callers, caller) >= this.limits.maxPerCaller()) {
			throw new Problem(HttpStatus.TOO_MANY_REQUESTS, "Too many of your exports are under way.")
				.withHeader(HttpHeaders.RETRY_AFTER, "1");
		}
		if (this.callers.size() >= this.limits.max()) {
			throw Problem.unavailable("Too many exports are under way. Try again shortly.", null);
		}
		this.callers.add(caller);
		return caller;
	}

	private synchronized void leave(String caller) {
		this.callers.remove(caller);
	}

}
