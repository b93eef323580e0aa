package dev.beanwright.bench;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class SeriesTests {

	@Test
	void medianIgnoresOrderAndOutliers() {
		assertThat(Series.of(900, 1, 2).median()).isEqualTo(2);
		assertThat(Series.of(4, 900, 1, 2).median()).isEqualTo(3);
	}

	@Test
	void ratioPairsTheRounds() {
		// The ratio of the medians would be 0.2.
		assertThat(Series.of(1, 2, 30).over(Series.of(10, 4, 60)).median()).isEqualTo(0.5);
	}

	@Test
	void textHasTheMedianAndTheSpreadInThreeDigits() {
		assertThat(Series.of(12345, 0.012345, 1.5)).hasToString("1.5 (0.0123 to 12,300)");
		assertThat(Series.of(-20)).hasToString("-20");
	}

	@Test
	void yardstickOfZeroGivesNoFigure() {
		assertThatExceptionOfType(CannotMeasureException.class).isThrownBy(Series.of(1).over(Series.of(0))::toString);
	}

}
