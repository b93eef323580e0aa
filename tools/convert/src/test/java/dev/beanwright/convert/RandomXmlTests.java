package dev.beanwright.convert;

import java.io.IOException;
import java.util.stream.IntStream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import dev.beanwright.convert.report.Conversion;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * For a longer search, pass {@code -Dseeds=500}.
 */
class RandomXmlTests extends Trial {

	private static final int BEANS = 16;

	static IntStream seeds() {
		return IntStream.range(0, Integer.getInteger("seeds", 8));
	}

	@ParameterizedTest
	@MethodSource("seeds")
	void convertedXmlCompilesAndBehavesTheSame(int seed) throws IOException {
		this.classPerFile = seed % 4 == 3;
		Conversion conversion = assertSame(write("beans.xml", RandomXml.beans(seed, BEANS)));
		assertThat(conversion.converted()).as("%s", conversion.lines()).isGreaterThan(BEANS / 3);
	}

}
