package dev.beanwright.app.support;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.http.client.ReactorResourceFactory;

import dev.beanwright.app.support.greeting.ScriptedHello;

/**
 * What tests add to the application: a clock to move, a channel to script, and a note of
 * the threads that do blocking work. It is no {@code @Configuration}, so no scan finds
 * it.
 */
public class Probes {

	@Bean
	@Primary
	public MovableClock movableClock() {
		return new MovableClock();
	}

	@Bean
	public ScriptedHello scriptedHello() {
		return new ScriptedHello();
	}

	// With the global event loops, closing one application would stop all in this JVM.
	@Bean
	public ReactorResourceFactory reactorResourceFactory() {
		ReactorResourceFactory resources = new ReactorResourceFactory();
		resources.setUseGlobalResources(false);
		return resources;
	}

	@Bean
	public static ThreadRecorder threadRecorder() {
		return new ThreadRecorder();
	}

}
