package dev.beanwright.infra.common;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpStatusClass;
import reactor.netty.http.client.HttpClient;

/**
 * Makes Reactor Netty wait for the final answer (RFC 9110, 15.2). Of the interim statuses
 * it knows only 100. After any other it gives the connection back to the pool, and the
 * next request reads the answer that was meant for this one.
 */
final class InterimAnswers extends ChannelInboundHandlerAdapter {

	// An answer with longer headers counts as none, so its request may be sent again.
	private static final int MAX_HEADER_BYTES = 256 * 1024;

	static HttpClient skipIn(HttpClient client) {
		return client.httpResponseDecoder((decoder) -> decoder.maxHeaderSize(MAX_HEADER_BYTES))
			.doOnRequest((request, connection) -> connection.addHandlerFirst(new InterimAnswers()));
	}

	@Override
	@SuppressWarnings("FutureReturnValueIgnored")
	public void channelRead(ChannelHandlerContext context, Object message) {
		if (message instanceof HttpResponse answer && answer.status().codeClass() == HttpStatusClass.INFORMATIONAL) {
			if (answer.status().equals(HttpResponseStatus.SWITCHING_PROTOCOLS)) {
				// What follows is not HTTP, so the connection must not be used again.
				answer.headers().add(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE);
			}
			else {
				answer.setStatus(HttpResponseStatus.CONTINUE);
			}
		}
		boolean unreadable = message instanceof HttpObject part && part.decoderResult().isFailure();
		context.fireChannelRead(message);
		if (unreadable) {
			context.close();
		}
	}

}
