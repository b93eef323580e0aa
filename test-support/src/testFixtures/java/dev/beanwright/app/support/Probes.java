package dev.beanwright.app.support;

import java.util.Map;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.annotation.Order;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.web.server.WebFilter;

import dev.beanwright.app.support.greeting.ScriptedHello;

/**
 * What tests add to a {@link RunningApp}. It is no {@code @Configuration}, so no scan
 * finds it.
 */
public class Probes {

	@Bean
	@Primary
	public MovableClock movableClock() {
		return new MovableClock();
	}

	@Bean
	@Order(-101) // Just ahead of Spring Security.
	public WebFilter testTokens() {
		return new TestTokens();
	}

	// part accounts
	// The real cost of a hash would take most of the tests' time.
	@Bean
	@Primary
	public PasswordEncoder quickPasswordEncoder() {
		return new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(4)));
	}
	// end accounts

	// part greeting
	@Bean
	public ScriptedHello scriptedHello() {
		return new ScriptedHello();
	}
	// end greeting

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
