package dev.beanwright.app.web;

import java.util.Properties;

import reactor.netty.ReactorNetty;

/**
 * The server's threads. Boot has no settings for them, and Reactor Netty reads system
 * properties, once.
 */
public final class EventLoops {

	private EventLoops() {
	}

	public static void setDefaults() {
		Properties jvm = System.getProperties();
		// A busy loop that also accepts leaves new clients, probes too, waiting unseen.
		jvm.putIfAbsent(ReactorNetty.IO_SELECT_COUNT, "1");
		// The default is at least four, and loops that share a core only delay each
		// other.
		jvm.putIfAbsent(ReactorNetty.IO_WORKER_COUNT, String.valueOf(Runtime.getRuntime().availableProcessors()));
	}

}
