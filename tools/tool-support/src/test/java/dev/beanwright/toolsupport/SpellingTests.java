package dev.beanwright.toolsupport;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class SpellingTests {

	@ParameterizedTest
	@CsvSource({ "loanDesk, LOANDESK, 0", "walnut, wallnut, 1", "name, nmae, 2", "kitten, sitting, 3", "'', desk, 4" })
	void distanceCountsTheLettersToAddDropOrChange(String one, String other, int distance) {
		assertThat(Spelling.distance(one, other)).isEqualTo(distance);
		assertThat(Spelling.distance(other, one)).isEqualTo(distance);
	}

}
