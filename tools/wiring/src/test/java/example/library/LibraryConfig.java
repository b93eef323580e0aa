package example.library;

import org.springframework.context.annotation.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.map.repository.config.EnableMapRepositories;

/**
 * Spring Data repositories, the first of them with a fragment of its own.
 */
@Configuration(proxyBeanMethods = false)
@EnableMapRepositories
public class LibraryConfig {

	record Book(@Id String id) {
	}

}
