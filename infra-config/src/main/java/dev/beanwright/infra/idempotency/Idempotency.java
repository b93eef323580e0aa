package dev.beanwright.infra.idempotency;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.infra.web.Problem;

/**
 * Does the work of a request once, however often it is sent with one
 * {@link IdempotencyKey}. Call it from a controller, outside any transaction.
 */
public final class Idempotency {

	private final StoredAnswers answers;

	private final TransactionOperations transactions;

	private final JsonMapper json;

	Idempotency(StoredAnswers answers, TransactionOperations transactions, JsonMapper json) {
		this.answers = answers;
		this.transactions = transactions;
		this.json = json;
	}

	/**
	 * Does the work and stores its answer in one transaction, or returns the answer that
	 * this key has had. Work that fails leaves the key unused.
	 * @param owner whose key it is
	 * @param header the value of the header, or null to simply do the work
	 * @param request all that a repeat must have in common with the first request
	 * @param answerType a type that can be written as JSON and read again, such as a
	 * record
	 */
	public <T> T once(String owner, @Nullable String header, Object request, Class<T> answerType, Supplier<T> work) {
		if (header == null) {
			return work.get();
		}
		String key = IdempotencyKey.parse(header).bare();
		String fingerprint = fingerprint(request, answerType);
		// A template, since a lost race can be dealt with only after its transaction.
		StoredAnswers.Answer answer = once(() -> this.answers.find(owner, key),
				(first) -> first.fingerprint().equals(fingerprint),
				() -> this.transactions.execute((status) -> this.answers.store(owner, key, fingerprint,
						() -> this.json.writeValueAsString(work.get()))));
		return this.json.readerFor(answerType)
			.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
			.readValue(answer.json());
	}

	/**
	 * Creates something once, where the key is kept in its own row, under a unique index.
	 * @param first finds what was created with this key
	 * @param sameRequest tells whether that is what this request asks for
	 * @param create inserts the row, in a transaction of its own
	 */
	public static <T> T once(Supplier<Optional<T>> first, Predicate<T> sameRequest, Supplier<T> create) {
		try {
			return firstOrNew(first.get(), sameRequest, create);
		}
		catch (DuplicateKeyException ex) {
			// The unique index decides among repeats that race.
			return firstOrNew(first.get(), sameRequest, create);
		}
	}

	private static <T> T firstOrNew(Optional<T> first, Predicate<T> sameRequest, Supplier<T> create) {
		if (first.isPresent() && !sameRequest.test(first.get())) {
			throw new Problem(HttpStatus.UNPROCESSABLE_CONTENT, "This Idempotency-Key was used with another body.");
		}
		return first.orElseGet(create);
	}

	// A checksum is enough: it only notices a client's mistakes, among its own keys.
	private String fingerprint(Object request, Class<?> answerType) {
		return DigestUtils.md5DigestAsHex(this.json.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
			.writeValueAsBytes(List.of(request.getClass().getSimpleName(), answerType.getSimpleName(), request)));
	}

}
