package dev.beanwright.wiring;

import example.library.LibraryConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Import;

import static org.assertj.core.api.Assertions.assertThat;

class ImportChainTests {

	@ParameterizedTest
	@ValueSource(strings = { "archive", "archiveImpl", "shelf" })
	void repositoryIsTracedToTheAnnotationThatEnablesIt(String name) {
		assertThat(Fixtures.classes(LibraryConfig.class).bean(name).importChain())
			.startsWith(LibraryConfig.class.getName(), "@EnableMapRepositories");
	}

	@Test
	void everyImporterIsShown() {
		assertThat(Fixtures.why(Fixtures.classes(Front.class, Back.class).wiring(), "electric")).contains(
				"via ImportChainTests$Front > @Import > FailedStartTests$Spare > FailedStartTests$Spare#electric",
				"via ImportChainTests$Back > @Import > FailedStartTests$Spare > FailedStartTests$Spare#electric");
	}

	@Import(FailedStartTests.Spare.class)
	static class Front {

	}

	@Import(FailedStartTests.Spare.class)
	static class Back {

	}

}
