package dev.beanwright.examples.matrix;

import java.util.List;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;

/**
 * Shows which ticket each reader gets, for singleton and prototype, with and without the
 * proxy.
 */
public final class ScopeMatrix {

	private ScopeMatrix() {
	}

	public static void main(String[] args) {
		for (Class<?> config : List.of(SingletonProxied.class, PrototypeProxied.class, PrototypeUnproxied.class,
				SingletonUnproxied.class)) {
			System.out.println("== " + config.getSimpleName());
			print(config);
		}
	}

	static void print(Class<?> config) {
		try (var context = new AnnotationConfigApplicationContext(config)) {
			context.getBeansOfType(Reader.class)
				.forEach((name, reader) -> System.out.println(name + "=" + reader.ticket().number()));
		}
	}

	@Configuration
	static class SingletonProxied extends Readers {

		@Bean
		@Override
		Ticket ticket() {
			return super.ticket();
		}

	}

	@Configuration
	static class PrototypeProxied extends Readers {

		@Bean
		@Scope("prototype")
		@Override
		Ticket ticket() {
			return super.ticket();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class PrototypeUnproxied extends Readers {

		@Bean
		@Scope("prototype")
		@Override
		Ticket ticket() {
			return super.ticket();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class SingletonUnproxied extends Readers {

		@Bean
		@Override
		Ticket ticket() {
			return super.ticket();
		}

	}

}
