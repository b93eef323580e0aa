package dev.beanwright.examples.points;

import java.io.FileNotFoundException;
import java.time.DayOfWeek;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.util.PlaceholderResolutionException;

import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ValueTests extends Scenario {

	@Test
	@Tag("VAL-01")
	void placeholdersResolveWithoutAConfigurer() {
		var context = start(LibraryProperties.class, Rules.class);
		assertThat(context.getBean(Rules.class).loanDays).isEqualTo(21);
		assertThat(context.getBean(Rules.class).renewals).isEqualTo(2);
		assertThat(context.getBeansOfType(PlaceholderConfigurerSupport.class)).isEmpty();
	}

	@Test
	@Tag("VAL-02")
	void unknownKeyStaysLiteralUnlessThereIsAConfigurer() {
		assertThat(wire(Sign.class).motto).isEqualTo("${library.motto}");
		assertFails(() -> wire(Sign.class, PropertySourcesPlaceholderConfigurer.class), BeanCreationException.class,
				PlaceholderResolutionException.class);
	}

	@Test
	@Tag("VAL-02")
	void bootIsStrictThroughItsAutoConfiguration() {
		assertFails(() -> boot(Application.class, Sign.class), BeanCreationException.class,
				PlaceholderResolutionException.class);
		assertThat(boot(Sign.class).getBean(Sign.class).motto).isEqualTo("${library.motto}");
	}

	@Test
	@Tag("VAL-03")
	void expressionsNeedNoSetup() {
		Notice notice = wire(Notice.class, Shelf.class);
		assertThat(notice.javaVersion).isEqualTo(System.getProperty("java.version"));
		assertThat(notice.closingDay).isEqualTo(DayOfWeek.SUNDAY);
		assertThat(notice.places).isEqualTo(10);
	}

	@Test
	@Tag("VAL-04")
	void laterPropertySourceWins() {
		assertThat(wire(Rules.class, LibraryProperties.class, SummerProperties.class).loanDays).isEqualTo(42);
	}

	@Test
	@Tag("VAL-04")
	void absentFileOrUnresolvedPathFails() {
		assertFails(() -> start(WinterProperties.class), BeanDefinitionStoreException.class,
				FileNotFoundException.class);
		var context = prepare(ProfileProperties.class);
		context.getEnvironment().setActiveProfiles("summer");
		assertFails(context::refresh, BeanDefinitionStoreException.class, PlaceholderResolutionException.class);
	}

	@Configuration(proxyBeanMethods = false)
	@PropertySource("classpath:facts/library.properties")
	static class LibraryProperties {

	}

	@Configuration(proxyBeanMethods = false)
	@PropertySource("classpath:facts/summer.properties")
	static class SummerProperties {

	}

	@Configuration(proxyBeanMethods = false)
	@PropertySource("classpath:facts/winter.properties")
	static class WinterProperties {

	}

	@Configuration(proxyBeanMethods = false)
	@PropertySource("classpath:facts/${spring.profiles.active}.properties")
	static class ProfileProperties {

	}

	@Configuration(proxyBeanMethods = false)
	@EnableAutoConfiguration
	static class Application {

	}

	static class Rules {

		@Value("${library.loan-days}")
		int loanDays;

		@Value("${library.renewals:2}")
		int renewals;

	}

	static class Sign {

		@Value("${library.motto}")
		String motto;

	}

	static class Notice {

		@Value("#{systemProperties['java.version']}")
		String javaVersion;

		@Value("#{T(java.time.DayOfWeek).SUNDAY}")
		DayOfWeek closingDay;

		@Value("#{shelf.capacity + 10}")
		int places;

	}

}
