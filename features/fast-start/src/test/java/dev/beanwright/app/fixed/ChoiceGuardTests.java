package dev.beanwright.app.fixed;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.javapoet.ClassName;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

class ChoiceGuardTests {

	private static final Properties BUILT_IN = new Properties();

	@BeforeAll
	static void build() throws IOException {
		ConfigurableEnvironment environment = withVariables();
		ChoiceRecorder.watch(environment);
		// The ways in which conditions and registrars read their settings.
		environment.getProperty("shop.api-key");
		environment.getProperty("shop.audit");
		environment.getProperty("spring.datasource.url");
		ManagementPortType.get(environment);
		Binder.get(environment).bind("shop.tills", Bindable.mapOf(String.class, String.class));
		DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
		beans.registerSingleton("environment", environment);
		InMemoryGeneratedFiles files = new InMemoryGeneratedFiles();
		new ChoiceRecorder().processAheadOfTime(beans)
			.applyTo(new DefaultGenerationContext(new NameGenerator(ClassName.OBJECT), files), null);
		BUILT_IN.load(new StringReader(files.getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, Choices.BUILT_IN)));
	}

	@ParameterizedTest
	@ValueSource(strings = { "SHOP_APIKEY=top-secret", "SHOP_UNREAD=1", "SERVER_PORT=81",
			"SPRING_DATASOURCE_URL=jdbc:postgresql:shop" })
	void settingsThatChooseNothingMayDiffer(String variable) {
		assertThatNoException().isThrownBy(() -> ChoiceGuard.check(BUILT_IN, withVariables(variable)));
	}

	@ParameterizedTest
	@CsvSource({ "SHOP_APIKEY=new-secret, shop.api-key", "SHOP_AUDIT=on, shop.audit", "SHOP_TILLS_BACK=2, shop.tills",
			"SHOP_TILLS_FRONT=2, shop.tills.front", "MANAGEMENT_SERVER_PORT=81, management.server.port",
			"SPRING_PROFILES_ACTIVE=live, spring.profiles.active" })
	void changedChoiceIsRefusedByName(String variable, String setting) {
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> ChoiceGuard.check(BUILT_IN, withVariables(variable)))
			.withMessageContaining("  %s%n".formatted(setting))
			.withMessageNotContaining("secret");
	}

	@Test
	void jarHoldsNoValue() {
		assertThat(BUILT_IN.getProperty("shop.api-key")).matches("value #\\p{XDigit}{8}");
	}

	private static ConfigurableEnvironment withVariables(String... variables) {
		ConfigurableEnvironment environment = new StandardEnvironment();
		TestPropertyValues.of("shop.api-key=top-secret", "shop.tills.front=1").applyTo(environment);
		TestPropertyValues.of(variables).applyTo(environment, TestPropertyValues.Type.SYSTEM_ENVIRONMENT);
		ConfigurationPropertySources.attach(environment);
		return environment;
	}

}
