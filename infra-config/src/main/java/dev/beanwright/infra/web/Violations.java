package dev.beanwright.infra.web;

import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import jakarta.validation.ConstraintViolationException;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/**
 * Turns what Bean Validation has found into a problem that names each field. It quotes no
 * value, since that may be a password.
 */
final class Violations {

	private Violations() {
	}

	static Problem of(WebExchangeBindException failure) {
		return problem(fieldsOf(failure.getBindingResult(), failure.getTarget()));
	}

	static Problem of(HandlerMethodValidationException failure) {
		return problem(failure.getParameterValidationResults().stream().flatMap(Violations::fieldsOf));
	}

	// From a @Validated bean. The path starts with the name of the method.
	static Problem of(ConstraintViolationException failure) {
		return problem(failure.getConstraintViolations()
			.stream()
			.map((found) -> new Violation(found.getPropertyPath().toString().replaceFirst("^\\w+\\.", ""),
					found.getMessage()))
			.sorted(Comparator.comparing(Violation::field)));
	}

	private static Stream<Violation> fieldsOf(ParameterValidationResult result) {
		if (result instanceof ParameterErrors errors) {
			return fieldsOf(errors, errors.getArgument());
		}
		String name = String.valueOf(result.getMethodParameter().getParameterName());
		return result.getResolvableErrors()
			.stream()
			.map((error) -> new Violation(name, String.valueOf(error.getDefaultMessage())));
	}

	// The validator reports in no order, so the fields are put in that of their class.
	private static Stream<Violation> fieldsOf(Errors errors, @Nullable Object target) {
		List<String> declared = (target != null)
				? Stream.of(target.getClass().getDeclaredFields()).map(Field::getName).toList() : List.of();
		return errors.getAllErrors()
			.stream()
			.map(Violations::describe)
			.sorted(Comparator.comparing((Violation found) -> declared.indexOf(found.field().split("[.\\[]", 2)[0]))
				.thenComparing(Violation::field));
	}

	private static Violation describe(ObjectError error) {
		if (error instanceof FieldError field) {
			return new Violation(field.getField(),
					field.isBindingFailure() ? "has the wrong type" : String.valueOf(field.getDefaultMessage()));
		}
		return new Violation(error.getObjectName(), String.valueOf(error.getDefaultMessage()));
	}

	private static Problem problem(Stream<Violation> violations) {
		List<Violation> all = violations.toList();
		Problem problem = Problem.badRequest(all.isEmpty() ? "The request is not valid."
				: "'%s' %s.".formatted(all.get(0).field(), all.get(0).message()));
		problem.getBody().setProperty("errors", all);
		return problem;
	}

	record Violation(String field, String message) {
	}

}
