package example.pager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;

/**
 * An application that leaves files behind when it starts, and whose first argument can
 * make its main method misbehave.
 */
@Configuration(proxyBeanMethods = false)
public class PagerApplication {

	public static void main(String[] args) throws Exception {
		SpringApplication application = new SpringApplication(PagerApplication.class);
		application.setWebApplicationType(WebApplicationType.NONE);
		application.addListeners(new ApplicationPidFileWriter());
		switch ((args.length > 0) ? args[0] : "") {
			case "hang" -> new CountDownLatch(1).await();
			case "exit" -> System.exit(0);
			case "throw" -> throw new IllegalStateException("s3cret");
			case "parent" -> new SpringApplicationBuilder(PagerApplication.class).child(PagerApplication.class).run();
			case "context" ->
				application.setApplicationContextFactory((type) -> new AnnotationConfigApplicationContext());
			default -> System.out.println("s3cret");
		}
		application.run(args);
		Files.createFile(Path.of("after-the-start"));
	}

	@Bean
	public static PropertySourcesPlaceholderConfigurer placeholders() {
		return new PropertySourcesPlaceholderConfigurer();
	}

	@Bean
	@Profile("!prod & !night")
	public Path database() throws IOException {
		return Files.createFile(Path.of("database"));
	}

	@Bean
	public String signer(Path database, @Value("${PAGER_SIGNING_KEY}") String key) {
		return key;
	}

}
