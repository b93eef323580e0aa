package dev.beanwright.app.web;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscriber;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpStatus;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;

import dev.beanwright.app.support.Patience;
import dev.beanwright.infra.web.Problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class SlowClientFilterTests {

	// A body that is still being read would report the closing of its connection as an
	// error.
	@Test
	void bodyThatDripsPastTheLimitIsNoLongerRead() {
		CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
		Flux<DataBuffer> drips = Flux.interval(Duration.ofMillis(5))
			.<DataBuffer>map((tick) -> DefaultDataBufferFactory.sharedInstance.wrap(new byte[1]))
			.doOnCancel(() -> cancelled.complete(true));
		SlowClientFilter filter = new SlowClientFilter(
				new SlowClientProperties(Duration.ofMillis(200), Patience.LIMIT));

		Mono<Void> reading = filter.filter(MockServerWebExchange.from(MockServerHttpRequest.post("/").body(drips)),
				(exchange) -> exchange.getRequest().getBody().then());

		assertThatExceptionOfType(Problem.class).isThrownBy(() -> reading.block(Patience.LIMIT))
			.returns(HttpStatus.REQUEST_TIMEOUT, Problem::getStatusCode);
		assertThat(cancelled).succeedsWithin(Patience.LIMIT);
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void connectionThatBreaksAfterItsRequestWasCancelledIsNotLogged(CapturedOutput output) {
		CompletableFuture<Subscriber<? super DataBuffer>> reader = new CompletableFuture<>();
		Publisher<DataBuffer> body = (subscriber) -> {
			subscriber.onSubscribe(Operators.emptySubscription());
			reader.complete(subscriber);
		};
		SlowClientFilter filter = new SlowClientFilter(new SlowClientProperties(Patience.LIMIT, Patience.LIMIT));
		filter
			.filter(MockServerWebExchange.from(MockServerHttpRequest.post("/").body(body)),
					(exchange) -> exchange.getRequest().getBody().then())
			.subscribe()
			.dispose();

		reader.join().onError(new IOException("Connection reset by peer"));

		assertThat(output).doesNotContain("Connection reset");
	}

}
