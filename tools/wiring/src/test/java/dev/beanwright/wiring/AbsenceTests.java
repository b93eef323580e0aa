package dev.beanwright.wiring;

import example.cinema.app.CinemaApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Why a bean is missing, and what let the others in.
 */
class AbsenceTests {

	private static final Wiring CINEMA = Wiring.inspect(Fixtures.application(CinemaApplication.class),
			"--cinema.projector=lamp-secret");

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			laser         | @ConditionalOnProperty (cinema.projector=laser) found different value
			terrace       | @ConditionalOnExpression (cinema.season) did not match
			balcony       | the condition CinemaApplication$Never did not match
			bar           | CinemaApplication$AnyEvening did not match; it reads cinema.hour, cinema.late
			Voucher       | @Profile("festival") did not match: profile festival is not active
			redCarpet     | kept out with CinemaApplication$FestivalConfig: @Profile("festival")
			Popcorn       | its package example.cinema.kiosk is not scanned (the scan covers example.cinema.app)
			Nachos        | the selector CinemaApplication$Snacks did not choose it
			Usher         | it has no stereotype such as @Component, and no @Bean method gives it
			Tickets       | no repository scan registered it
			Poster        | it found itself
			Curtain       | mainScreen (CinemaApplication#mainScreen) was not registered yet
			taskScheduler | this auto-configuration is excluded
			applicationTaskExecutor | crew is from CinemaApplication#crew
			""")
	void missingBeanHasItsCause(String query, String cause) {
		assertThat(Fixtures.why(CINEMA, query)).startsWith("No bean has the name or type '" + query + "'. These could")
			.contains(cause);
	}

	@Test
	void typoIsNoAbsence() {
		assertThat(CINEMA.absent("boxOfice")).isEmpty();
		assertThat(Fixtures.why(CINEMA, "boxOfice")).contains("Did you mean", "boxOffice");
	}

	@Test
	void interfaceFindsPresentAndAbsentImplementations() {
		assertThat(Fixtures.why(CINEMA, "Payments")).containsSubsequence("cash (", "Left out:", "no voucher from");
	}

	@Test
	void pointShowsTheRivalThatAProfileRemoved() {
		assertThat(Fixtures.why(CINEMA, "boxOffice")).containsSubsequence("got cash [only-candidate]",
				"Voucher is left out: ", "profile festival is not active");
	}

	@Test
	void beanShowsTheConditionThatLetItIn() {
		assertThat(Fixtures.why(CINEMA, "lamp")).contains("let in: @ConditionalOnProperty (cinema.projector) matched");
		assertThat(Fixtures.why(CINEMA, "sheet")).containsSubsequence("let in: @ConditionalOnMissingBean",
				"mainScreen (CinemaApplication#mainScreen) was not registered yet");
	}

	@Test
	void conditionOfAClassDoesNotMissItsOwnBeans() {
		assertThat(Fixtures.why(CINEMA, "stool")).contains("did not find any beans")
			.doesNotContain("not registered yet");
	}

	@Test
	void conditionsGiveAwayNoValueOrDefault() {
		assertThat(CINEMA.beans() + " " + CINEMA.absent()).contains("cinema.season").doesNotContain("-secret");
	}

	@Test
	void noBeanIsAlsoListedAsAbsent() {
		assertThat(CINEMA.absent()).extracting(Absence::source)
			.hasSizeGreaterThan(50)
			.doesNotContainAnyElementsOf(CINEMA.beans().stream().map((bean) -> bean.origin().source()).toList());
	}

	@Test
	void xmlProfileIsACause() {
		assertThat(Fixtures.why(Fixtures.classes(XmlTests.LegacyConfig.class).wiring(), "seasonal")).contains(
				"no seasonal from classpath:xml/garage.xml:38",
				"<beans profile=\"winter\"> did not match: profile winter is not active");
	}

}
