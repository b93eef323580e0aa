package dev.beanwright.app.web;

import java.time.Duration;
import java.util.concurrent.Executor;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServer;

import dev.beanwright.infra.web.Problem;

/**
 * Refuses calls to the API when the CPU cannot keep up, as just after a start. They then
 * wait in their sockets, where no pool's queue counts them. A limit on requests in flight
 * would not do: a few slow uploads could use it up.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1) // After CORS, so that a page can read the 503.
@EnableConfigurationProperties(OverloadProperties.class)
class OverloadFilter implements WebFilter, NettyServerCustomizer {

	// One pause, as for garbage collection, is no reason to refuse a few clients.
	static final int ALWAYS_ADMITTED = 16;

	private static final Duration END_OF_A_BURST = Duration.ofSeconds(5);

	private static final PathPattern API = PathPatternParser.defaultInstance.parse("/api/**");

	@SuppressWarnings("ThreadLocalUsage") // A static one would be shared between servers.
	private final ThreadLocal<Turn> turns = new ThreadLocal<>();

	private final Duration maxDelay;

	private final int burst;

	private long lateCalls;

	private long lastLateCall;

	OverloadFilter(OverloadProperties settings) {
		this.maxDelay = settings.maxDelay();
		this.burst = settings.burst();
	}

	@Override
	public HttpServer apply(HttpServer server) {
		return server.doOnChannelInit((observer, socket, client) -> {
			if (this.turns.get() == null) {
				this.turns.set(new Turn(socket.eventLoop()));
			}
		});
	}

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		Turn turn = this.turns.get();
		if (turn != null && turn.isLate() && API.matches(exchange.getRequest().getPath().pathWithinApplication())
				&& outlastsABurst()) {
			return Mono.error(Problem.unavailable("The service is busy. Try again shortly.", null));
		}
		return chain.filter(exchange);
	}

	// Calls that arrive together are late too, but soon served unless more keep coming.
	private synchronized boolean outlastsABurst() {
		long now = System.nanoTime();
		this.lateCalls = (now - this.lastLateCall > END_OF_A_BURST.toNanos()) ? 1 : this.lateCalls + 1;
		this.lastLateCall = now;
		return this.lateCalls > this.burst;
	}

	/**
	 * An event loop takes turns: it reads every socket that is ready, and then runs its
	 * tasks. So all the requests of a turn have waited at least since the first of them.
	 */
	private final class Turn {

		private final Executor eventLoop;

		private int requests;

		private long start;

		private Turn(Executor eventLoop) {
			this.eventLoop = eventLoop;
		}

		private boolean isLate() {
			if (this.requests == 0) {
				this.start = System.nanoTime();
				this.eventLoop.execute(() -> this.requests = 0);
			}
			return ++this.requests > ALWAYS_ADMITTED
					&& System.nanoTime() - this.start > OverloadFilter.this.maxDelay.toNanos();
		}

	}

}
