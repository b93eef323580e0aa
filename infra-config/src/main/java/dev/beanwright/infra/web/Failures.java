package dev.beanwright.infra.web;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Pattern;

import jakarta.validation.ConstraintViolationException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.reactive.resource.NoResourceFoundException;
import org.springframework.web.server.ServerErrorException;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import tools.jackson.core.JacksonException;

import dev.beanwright.infra.common.Throttle;
import dev.beanwright.infra.error.ConflictException;
import dev.beanwright.infra.error.InvalidValueException;
import dev.beanwright.infra.error.NotFoundException;
import dev.beanwright.infra.outage.Outages;

/**
 * Decides what a caller is told about an exception.
 */
final class Failures {

	// SQLSTATE: a deadlock, a statement that the server has cancelled, a lock not
	// granted.
	private static final Pattern PASSING_SQL_STATE = Pattern.compile("(40|57).*|55P03");

	private static final String UNTRANSLATABLE_CHARACTER = "22P05";

	private static final Throttle OUTAGE_LINES = new Throttle(Duration.ofSeconds(10));

	private Failures() {
	}

	static ErrorResponse explain(Throwable failure, HttpHeaders request) {
		ErrorResponse refusal = ofApplication(failure);
		if (refusal == null) {
			refusal = ofRequest(failure, request);
		}
		return (refusal != null) ? refusal : ofService(failure);
	}

	private static @Nullable ErrorResponse ofApplication(Throwable failure) {
		if (failure instanceof Problem problem) {
			return problem;
		}
		if (failure instanceof NotFoundException) {
			return new Problem(HttpStatus.NOT_FOUND, String.valueOf(failure.getMessage()));
		}
		if (failure instanceof ConflictException) {
			return new Problem(HttpStatus.CONFLICT, String.valueOf(failure.getMessage()));
		}
		if (failure instanceof InvalidValueException) {
			return Problem.badRequest(String.valueOf(failure.getMessage()));
		}
		if (find(failure, OptimisticLockingFailureException.class) != null) {
			return new Problem(HttpStatus.CONFLICT, "Another request has changed this meanwhile. Read it again.");
		}
		ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(failure.getClass(), ResponseStatus.class);
		if (status != null) {
			// As in Boot, such an exception's message is not sent.
			return new Problem(status.code(),
					status.reason().isEmpty() ? status.code().getReasonPhrase() : status.reason(),
					status.code().is5xxServerError() ? failure : null);
		}
		return null;
	}

	private static @Nullable ErrorResponse ofRequest(Throwable failure, HttpHeaders request) {
		if (failure instanceof WebExchangeBindException invalid) {
			return Violations.of(invalid);
		}
		if (failure instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
			return Violations.of(invalid);
		}
		if (failure instanceof ConstraintViolationException invalid) {
			return Violations.of(invalid);
		}
		if (failure instanceof InvalidMediaTypeException type
				&& String.join(",", request.getOrEmpty(HttpHeaders.ACCEPT)).contains(type.getMediaType())) {
			return new Problem(HttpStatus.NOT_ACCEPTABLE, "'Accept' is malformed.");
		}
		if (find(failure, DataBufferLimitException.class) != null) {
			return new Problem(HttpStatus.CONTENT_TOO_LARGE, "The body is too large.");
		}
		if (failure instanceof ServerWebInputException input) {
			return Problem.badRequest(describe(input));
		}
		if (failure instanceof ServerErrorException error && isPathVariable(error.getMethodParameter())) {
			// A blank value converts to null, which WebFlux takes for a fault in the
			// mapping.
			return Problem.badRequest("'" + error.getReason() + "' must not be blank.");
		}
		if (failure instanceof UnsupportedMediaTypeStatusException type && type.getBody().getDetail() == null) {
			return new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type must be application/json.");
		}
		if (failure instanceof NoResourceFoundException) {
			return new Problem(HttpStatus.NOT_FOUND, "There is nothing at this address.");
		}
		return (failure instanceof ErrorResponse known) ? known : null;
	}

	private static ErrorResponse ofService(Throwable failure) {
		if (find(failure, RejectedExecutionException.class) != null) {
			// No cause, so no log line: a flood would only be made worse by it.
			return Problem.unavailable("The service is busy. Try again shortly.", null);
		}
		SQLException refusal = find(failure, SQLException.class);
		if (refusal != null && UNTRANSLATABLE_CHARACTER.equals(refusal.getSQLState())) {
			return Problem.badRequest("The text has a character that the database's encoding lacks.");
		}
		if (Outages.isCauseOf(failure) || isPassingDatabaseFault(failure)) {
			// Every request fails alike, so only one now and then gets a log line.
			return Problem.unavailable("The database is unavailable. Try again shortly.",
					OUTAGE_LINES.tryPass() ? failure : null);
		}
		return new Problem(HttpStatus.INTERNAL_SERVER_ERROR, "The request failed. The trace id leads to the log entry.",
				failure);
	}

	private static boolean isPathVariable(@Nullable MethodParameter parameter) {
		return parameter != null && parameter.hasParameterAnnotation(PathVariable.class);
	}

	private static String describe(ServerWebInputException failure) {
		JacksonException json = find(failure, JacksonException.class);
		if (json != null) {
			return JsonErrors.describe(json);
		}
		TypeMismatchException mismatch = find(failure, TypeMismatchException.class);
		if (mismatch != null && mismatch.getRequiredType() != null) {
			return "'%s' is not a valid %s.".formatted(mismatch.getPropertyName(),
					mismatch.getRequiredType().getSimpleName());
		}
		MethodParameter parameter = failure.getMethodParameter();
		if (parameter != null && parameter.hasParameterAnnotation(RequestBody.class)) {
			return "The body must be a JSON object.";
		}
		return Objects.toString(failure.getReason(), "The request is malformed.");
	}

	private static boolean isPassingDatabaseFault(Throwable failure) {
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			// A TransactionSystemException is a commit or rollback that did not get
			// through.
			if (cause instanceof TransactionSystemException || cause instanceof SQLTransientException
					|| (cause instanceof SQLException sql
							&& PASSING_SQL_STATE.matcher(String.valueOf(sql.getSQLState())).matches())) {
				return true;
			}
		}
		return false;
	}

	private static <T> @Nullable T find(Throwable failure, Class<T> type) {
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			if (type.isInstance(cause)) {
				return type.cast(cause);
			}
		}
		return null;
	}

}
