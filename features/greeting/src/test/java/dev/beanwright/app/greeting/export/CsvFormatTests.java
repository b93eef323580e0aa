package dev.beanwright.app.greeting.export;

import java.io.IOException;
import java.time.Instant;
import java.util.UUID;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.GreetingView;

import static org.assertj.core.api.Assertions.assertThat;

class CsvFormatTests {

	@Property(seed = "1", tries = 500)
	void anyNameStaysOneCellAndNoPartOfItIsAFormula(
			@ForAll @Chars({ '=', '+', '-', '@', '＝', ';', ',', '"', ' ', 'a', '世' }) @StringLength(
					max = 8) String name)
			throws IOException {
		String line = new CsvFormat()
			.line(new GreetingView(UUID.randomUUID(), name, "stdout", Greeting.Status.PENDING, 0, Instant.EPOCH, null));
		CSVRecord row = CSVParser.parse(line, CSVFormat.RFC4180).getRecords().get(0);
		assertThat(row).hasSize(7);
		assertThat(row.get(1).replace("'", "")).isEqualTo(name);
		assertThat(row.get(1).split(";")).noneMatch((part) -> part.strip().matches("[-=+@＝].*"));
	}

}
