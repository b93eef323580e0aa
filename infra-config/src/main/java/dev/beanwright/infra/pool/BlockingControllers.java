package dev.beanwright.infra.pool;

import io.micrometer.context.ContextRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.reactive.config.BlockingExecutionConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Hooks;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.util.context.Context;

/**
 * Gives WebFlux the JDBC pool as its executor for blocking controller methods. An
 * executor cannot refuse a task that it has queued, so a filter gives it a way to fail
 * the request.
 */
final class BlockingControllers implements WebFluxConfigurer, WebFilter {

	private static final ThreadLocal<Request> REQUEST = new ThreadLocal<>();

	private final BlockingPool pool;

	BlockingControllers(@Qualifier(EnableBlockingPools.JDBC) BlockingPool pool) {
		this.pool = pool;
		// Thread-local values, such as the trace id, then follow a request to any thread.
		Hooks.enableAutomaticContextPropagation();
		ContextRegistry.getInstance().registerThreadLocalAccessor(Request.class.getName(), REQUEST);
	}

	@Override
	public void configureBlockingExecution(BlockingExecutionConfigurer blocking) {
		blocking.setExecutor(this::execute);
	}

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		Request request = new Request();
		return chain.filter(exchange)
			.or(request.refusal.asMono())
			.contextWrite(Context.of(Request.class.getName(), request));
	}

	private void execute(Runnable task) {
		Request request = REQUEST.get();
		// WebFlux schedules the reading of the arguments, and then the call. Unless it
		// had to wait for a body in between, the call need not queue again.
		if (Thread.currentThread().equals(request.thread)) {
			task.run();
		}
		else {
			this.pool.execute(() -> request.run(task), request.refusal::tryEmitError);
		}
	}

	private static final class Request {

		private final Sinks.Empty<Void> refusal = Sinks.empty();

		private volatile @Nullable Thread thread;

		private void run(Runnable task) {
			this.thread = Thread.currentThread();
			try {
				task.run();
			}
			finally {
				this.thread = null;
			}
		}

	}

}
