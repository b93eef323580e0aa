package dev.beanwright.toolsupport;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class JsonTests {

	private static final String AWKWARD = "\"$1\\\n\t</é😀>";

	@Test
	void recordKeepsItsOrderAndMapIsSorted() {
		assertThat(Json.INDENTED.write(new Loan("Emma", null, List.of(), Map.of("b", List.of(1, true), "a", 2))))
			.isEqualTo("""
					{
					  "title": "Emma",
					  "fines": [],
					  "notes": {
					    "a": 2,
					    "b": [
					      1,
					      true
					    ]
					  }
					}""");
	}

	@Test
	void indentedTextStaysReadable() {
		assertThat(Json.INDENTED.write(AWKWARD)).isEqualTo("\"\\\"$1\\\\\\n\\u0009</é😀>\"");
	}

	@Test
	void compactTextIsAsciiAndCannotCloseAScript() {
		assertThat(Json.COMPACT.write(AWKWARD)).isEqualTo("\"\\\"$1\\\\\\n\\u0009\\u003c/\\u00e9\\ud83d\\ude00>\"");
	}

	@Test
	void renamingLeavesTheKeysOfMapsAlone() {
		assertThat(Json.COMPACT.renaming("title", "name").write(new Loan("Emma", "Ann", List.of(), Map.of("title", 1))))
			.isEqualTo("{\"name\":\"Emma\",\"reader\":\"Ann\",\"fines\":[],\"notes\":{\"title\":1}}");
	}

	private record Loan(String title, String reader, List<Integer> fines, Map<String, Object> notes) {
	}

}
