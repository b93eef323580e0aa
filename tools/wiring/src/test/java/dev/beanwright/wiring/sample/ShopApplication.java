package dev.beanwright.wiring.sample;

import java.time.Clock;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;

/**
 * An application that knows nothing of the library on its classpath.
 */
@SpringBootApplication(proxyBeanMethods = false)
public class ShopApplication {

	public static void main(String[] args) {
		new SpringApplication(ShopApplication.class).run(args);
	}

	public static SpringApplication application(WebApplicationType type) {
		SpringApplication application = new SpringApplication(ShopApplication.class);
		application.setWebApplicationType(type);
		return application;
	}

	public static String address(ApplicationContext context) {
		return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
	}

	@Bean
	@Primary
	public Clock localClock() {
		return Clock.systemDefaultZone();
	}

	@Bean
	public Clock utcClock() {
		return Clock.systemUTC();
	}

}
