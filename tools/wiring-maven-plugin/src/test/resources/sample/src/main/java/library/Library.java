package library;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Library {

	public static void main(String[] args) {
		SpringApplication.run(Library.class, args);
	}

	@Component
	@Profile("!prod")
	static class Catalogue {
	}

	@Component
	static class Desk {

		Desk(Catalogue catalogue) {
		}

	}

}
