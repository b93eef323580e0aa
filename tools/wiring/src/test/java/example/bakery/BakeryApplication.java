package example.bakery;

import jakarta.annotation.Priority;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * An application that runs on any Spring Boot. Up to 3.3 its baker gets the oven with a
 * priority; from 3.4, the one named like the parameter.
 */
@SpringBootApplication(proxyBeanMethods = false)
@EnableAsync
@EnableScheduling
public class BakeryApplication {

	public static void main(String[] args) {
		SpringApplication.run(BakeryApplication.class, args);
	}

	interface Oven {

	}

	@Component("gas")
	@Priority(1)
	static class Gas implements Oven {

	}

	@Component("wood")
	static class Wood implements Oven {

	}

	@Component("flour")
	@Profile("!shortage")
	static class Flour {

	}

	@Component("baker")
	static class Baker {

		Baker(Oven wood, Flour flour, @Value("${bakery.recipe:secret}") String recipe) {
		}

		@Async
		@Scheduled(cron = "${bakery.cron:-}")
		public void bake() {
		}

	}

}
