package dev.beanwright.examples.styles;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.util.StringUtils;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class StyleTests {

	@Test
	@Tag("CFG-01")
	void threeStylesGiveTheSameValuesAndCallbacks(CapturedOutput output) {
		ThreeWays.main(new String[0]);
		assertThat(output.getOut().split("== \\w+\\R")).filteredOn(StringUtils::hasText)
			.hasSize(3)
			.allSatisfy((style) -> assertThat(style.lines()).containsExactly("Desk opened", "Emma is lent for 21 days",
					"Emma is already out", "Desk locked"));
	}

}
