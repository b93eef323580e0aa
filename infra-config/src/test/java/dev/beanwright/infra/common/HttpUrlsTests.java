package dev.beanwright.infra.common;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class HttpUrlsTests {

	@ParameterizedTest
	@CsvSource({ "https://example.org/a?b=c, true", "http://[::1]:8080, true", "'', false", "example.org, false",
			"ftp://example.org, false", "http:///path, false", "http://user:secret@example.org, false",
			"http://example.org:70000, false", "http://exa mple.org, false" })
	void onlyPlainHttpAddressesAreValid(String url, boolean valid) {
		assertThat(HttpUrls.isValid(url)).isEqualTo(valid);
	}

}
