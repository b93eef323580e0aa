package dev.beanwright.app.greeting.name;

import java.util.Optional;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

import static org.assertj.core.api.Assertions.assertThat;

class NamesTests {

	@ParameterizedTest
	@ValueSource(strings = { "{jakarta.validation.constraints.NotNull.message}", "${1 + 1}", "a\\\\b \\{c}" })
	void objectionThatQuotesTheNameStaysText(String name) {
		new ApplicationContextRunner().withBean(LocalValidatorFactoryBean.class)
			.withBean(NameRule.class, () -> (given) -> Optional.of("must not be " + given))
			.run((context) -> assertThat(context.getBean(Validator.class).validate(new Form(name)))
				.extracting(ConstraintViolation::getMessage)
				.containsExactly("must not be " + name));
	}

	record Form(@ValidName String name) {
	}

}
