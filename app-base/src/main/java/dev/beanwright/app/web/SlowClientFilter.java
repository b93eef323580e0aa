package dev.beanwright.app.web;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

import io.netty.channel.ChannelException;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.WriteTimeoutHandler;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;

import dev.beanwright.infra.web.Problem;

/**
 * Ends requests whose client has stalled. Boot's settings cover only the time before a
 * request's headers are complete.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
@EnableConfigurationProperties(SlowClientProperties.class)
class SlowClientFilter implements WebFilter, NettyServerCustomizer {

	// The system would grow it to megabytes, and hide that a slow reader makes progress.
	private static final int SEND_BUFFER_BYTES = 64 * 1024;

	private final SlowClientProperties limits;

	SlowClientFilter(SlowClientProperties limits) {
		this.limits = limits;
	}

	@Override
	public HttpServer apply(HttpServer server) {
		// This one closes with no answer. It is for a body that nothing is reading.
		return server.requestTimeout(this.limits.bodyTimeout().multipliedBy(2))
			.childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER_BYTES)
			.doOnConnection((request) -> watchWrites(request.channel().pipeline()));
	}

	// Once for each connection, or for each stream of HTTP/2.
	private void watchWrites(ChannelPipeline pipeline) {
		if (pipeline.get(UnreadAnswers.class) == null) {
			pipeline.addBefore(NettyPipeline.ReactiveBridge, "unreadAnswers",
					new UnreadAnswers(this.limits.writeTimeout()));
		}
	}

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		return chain.filter(exchange.mutate().request(new ServerHttpRequestDecorator(exchange.getRequest()) {

			@Override
			public Flux<DataBuffer> getBody() {
				// The server cancels a request whose connection is gone. An error on top
				// of that would find no subscriber, and be logged as the server's fault.
				return inTime(super.getBody().onErrorResume(SlowClientFilter::isConnectionGone, (ex) -> Mono.never()));
			}

		}).build());
	}

	// The server's own time-out is a ChannelException, and closes the connection too.
	private static boolean isConnectionGone(Throwable failure) {
		return failure instanceof ChannelException || DisconnectedClientHelper.isClientDisconnectedException(failure);
	}

	// One deadline for all parts, or a client could drip them for ever.
	private Flux<DataBuffer> inTime(Flux<DataBuffer> body) {
		long end = System.nanoTime() + this.limits.bodyTimeout().toNanos();
		Mono<Long> deadline = Mono.defer(() -> Mono.delay(Duration.ofNanos(end - System.nanoTime())));
		return body.timeout(deadline, (part) -> deadline,
				Mono.error(() -> new Problem(HttpStatus.REQUEST_TIMEOUT, "The body did not arrive in time.")
					.withHeader(HttpHeaders.CONNECTION, "close")));
	}

	private static final class UnreadAnswers extends WriteTimeoutHandler {

		private UnreadAnswers(Duration limit) {
			super(limit.toMillis(), TimeUnit.MILLISECONDS);
		}

		// With no exception, which would be logged as the server's fault.
		@Override
		@SuppressWarnings("FutureReturnValueIgnored")
		protected void writeTimedOut(ChannelHandlerContext context) {
			context.close();
		}

	}

}
