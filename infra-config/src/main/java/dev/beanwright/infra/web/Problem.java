package dev.beanwright.infra.web;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/**
 * A refusal that is meant for the caller: the detail is sent as it is. A cause is logged,
 * and not sent.
 */
public final class Problem extends ErrorResponseException {

	public Problem(HttpStatus status, String detail) {
		this(status, detail, null);
	}

	public Problem(HttpStatus status, String detail, @Nullable Throwable cause) {
		super(status, ProblemDetail.forStatusAndDetail(status, detail), cause);
	}

	public static Problem badRequest(String detail) {
		return new Problem(HttpStatus.BAD_REQUEST, detail);
	}

	/**
	 * Reports a fault that is expected to pass.
	 */
	public static Problem unavailable(String detail, @Nullable Throwable cause) {
		return new Problem(HttpStatus.SERVICE_UNAVAILABLE, detail, cause).withHeader(HttpHeaders.RETRY_AFTER, "1");
	}

	public Problem withHeader(String name, String value) {
		getHeaders().set(name, value);
		return this;
	}

	// An answer needs no stack trace, and one would make refusing as costly as serving.
	@Override
	public synchronized Throwable fillInStackTrace() {
		return this;
	}

}
