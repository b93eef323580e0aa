package dev.beanwright.app.fixed;

import java.io.StringWriter;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.CollectionFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/**
 * Notes every setting that is read while the build defines the beans, by any condition,
 * selector or registrar, and writes them into the jar. So no list has to be kept by hand.
 */
final class ChoiceRecorder implements BeanFactoryInitializationAotProcessor {

	@Override
	public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
			ConfigurableListableBeanFactory beanFactory) {
		ConfigurableEnvironment environment = beanFactory.getBean(ConfigurableEnvironment.class);
		if (!(environment.getPropertySources().remove(Spy.NAME) instanceof Spy spy)) {
			return null;
		}
		Choices choices = new Choices(environment);
		Properties builtIn = CollectionFactory.createSortedProperties(true);
		spy.asked.forEach((setting) -> builtIn.setProperty(setting, choices.describe(setting)));
		builtIn.setProperty(Choices.PROFILES, choices.describe(Choices.PROFILES));
		return (generation, code) -> generation.getGeneratedFiles().addResourceFile(Choices.BUILT_IN, (file) -> {
			StringWriter text = new StringWriter();
			builtIn.store(text, null);
			file.append(text.toString());
		});
	}

	static void watch(ConfigurableEnvironment environment) {
		environment.getPropertySources().addFirst(new Spy());
	}

	/**
	 * Holds nothing, and comes first, so it is asked for everything.
	 */
	private static final class Spy extends MapPropertySource {

		private static final String NAME = "choiceRecorder";

		private final Set<String> asked = ConcurrentHashMap.newKeySet();

		private Spy() {
			super(NAME, Map.of());
		}

		@Override
		public @Nullable Object getProperty(String name) {
			this.asked.add(name);
			return null;
		}

	}

}
