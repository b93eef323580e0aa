package dev.beanwright.app.support;

import java.util.ArrayList;
import java.util.List;

import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;

/**
 * Gives the context of each {@code @SpringBootTest} and test slice a new database, so
 * that no run sees the data of another. A test's own settings or connection details
 * replace it.
 */
record ScratchDatabases() implements ContextCustomizerFactory, ContextCustomizer {

	@Override
	public ContextCustomizer createContextCustomizer(Class<?> test, List<ContextConfigurationAttributes> attributes) {
		return this;
	}

	@Override
	public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
		List<String> settings = new ArrayList<>(Database.DEFAULT.create());
		if (Database.DEFAULT == Database.POSTGRES) {
			// A data slice would look for an embedded database.
			settings.add("--spring.test.database.replace=none");
		}
		context.getEnvironment()
			.getPropertySources()
			.addLast(new SimpleCommandLinePropertySource("scratchDatabase", settings.toArray(String[]::new)));
	}

}
