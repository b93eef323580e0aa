package dev.beanwright.app.fixed;

import java.io.StringWriter;
import java.util.Properties;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.CollectionFactory;
import org.springframework.core.env.ConfigurableEnvironment;

import dev.beanwright.app.settings.AskedSettings;

/**
 * Notes every setting that is read while the build defines the beans, by any condition,
 * selector or registrar, and writes them into the jar. So no list has to be kept by hand.
 */
final class ChoiceRecorder implements BeanFactoryInitializationAotProcessor {

	private static final String NOTES = "choiceRecorder";

	@Override
	public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
			ConfigurableListableBeanFactory beanFactory) {
		ConfigurableEnvironment environment = beanFactory.getBean(ConfigurableEnvironment.class);
		Set<String> asked = AskedSettings.stop(environment, NOTES).orElse(null);
		if (asked == null) {
			return null;
		}
		Choices choices = new Choices(environment);
		Properties builtIn = CollectionFactory.createSortedProperties(true);
		asked.forEach((setting) -> builtIn.setProperty(setting, choices.describe(setting)));
		builtIn.setProperty(Choices.PROFILES, choices.describe(Choices.PROFILES));
		return (generation, code) -> generation.getGeneratedFiles().addResourceFile(Choices.BUILT_IN, (file) -> {
			StringWriter text = new StringWriter();
			builtIn.store(text, null);
			file.append(text.toString());
		});
	}

	static void watch(ConfigurableEnvironment environment) {
		AskedSettings.start(environment, NOTES);
	}

}
