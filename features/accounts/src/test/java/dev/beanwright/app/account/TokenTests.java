package dev.beanwright.app.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.MovableClock;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class TokenTests {

	private static final String ANY_ROUTE = "/api/accounts/admin";

	private final RunningApp app;

	private final Api anonymous;

	private final String username;

	TokenTests(Database database) {
		this.app = RunningApp.shared(database);
		this.anonymous = this.app.anonymous();
		this.username = this.app.admin().createAccount("ADMIN");
	}

	@Test
	void tokenIsStoredOnlyAsAHash() {
		Answer issued = requestToken(Api.PASSWORD).expect(201);
		assertThat(issued.json().propertyNames()).containsExactly("id", "token", "expiresAt");
		assertThat(issued.header("Cache-Control")).contains("no-store");
		assertThat(issued.header("Set-Cookie")).isNull();
		this.anonymous.withToken(issued.text("token")).get(ANY_ROUTE).expect(200);
		Map<String, Object> row = this.app.bean(JdbcClient.class)
			.sql("select * from token where username = ?")
			.param(this.username)
			.query()
			.singleRow();
		assertThat(row.toString()).doesNotContain(issued.text("token").substring(Token.PREFIX.length()));
	}

	@Test
	void tokenExpires() {
		Api api = this.anonymous.signIn(this.username);
		MovableClock clock = this.app.bean(MovableClock.class);
		clock.after(Duration.ofMinutes(55), () -> api.get(ANY_ROUTE).expect(200));
		clock.after(Duration.ofMinutes(60), () -> api.get(ANY_ROUTE).expectProblem(401, "expired"));
	}

	@Test
	void expiredTokensAreDeletedThoughTheirOwnerNeverReturns() {
		Tokens tokens = this.app.bean(Tokens.class);
		UUID valid = UUID.fromString(requestToken(Api.PASSWORD).text("id"));
		UUID expired = UUID.randomUUID();
		this.app.bean(JdbcAggregateOperations.class)
			.insert(new Token(expired, expired.toString(), this.username, 0, Instant.now().minusSeconds(1)));
		this.app.bean(ScheduledAnnotationBeanPostProcessor.class)
			.getScheduledTasks()
			.stream()
			.filter((task) -> task.toString().endsWith("deleteExpired"))
			.forEach((task) -> task.getTask().getRunnable().run());
		assertThat(tokens.findById(expired)).isEmpty();
		assertThat(tokens.findById(valid)).isPresent();
	}

	@Test
	void revokedTokenStopsAtOnceAndOthersGoOn() {
		Answer issued = requestToken(Api.PASSWORD);
		Api revoked = this.anonymous.withToken(issued.text("token"));
		Api other = this.anonymous.signIn(this.username);
		revoked.delete("/api/tokens/" + issued.text("id")).expect(204);
		revoked.get(ANY_ROUTE).expectProblem(401, "revoked");
		other.get(ANY_ROUTE).expect(200);
	}

	@Test
	void onlyTheOwnerOrAnAdminRevokes() {
		String path = "/api/tokens/" + requestToken(Api.PASSWORD).text("id");
		this.app.newUser().delete(path).expectProblem(404, "no such token");
		this.app.admin().delete(path).expect(204);
	}

	@Test
	void passwordAndTokenDoNotStandInForEachOther() {
		this.anonymous.withPassword(this.username, Api.PASSWORD).get(ANY_ROUTE).expectProblem(401, "bearer token");
		this.app.admin().post("/api/tokens").expectProblem(401, "HTTP Basic");
	}

	@Test
	void everyWrongLoginGetsTheSameAnswer() {
		List<Answer> answers = List.of(requestToken("wrong password"), requestToken(""), requestToken("x".repeat(500)),
				this.anonymous.requestToken("nobody", Api.PASSWORD), this.anonymous.requestToken("a\0b", Api.PASSWORD));
		assertThat(answers).allSatisfy((answer) -> {
			answer.expectProblem(401, "The username or the password is wrong.");
			assertThat(answer.header("WWW-Authenticate")).startsWith("Basic");
		});
	}

	@Test
	void malformedCredentialsAreUnauthorized() {
		for (String header : List.of("Basic !!!", "Basic bm8tY29sb24=", "Basic", "Bearer", "Bearer a b", "Bearer x")) {
			Api api = this.anonymous.with("Authorization", header);
			api.post("/api/tokens").expectProblem(401, "HTTP Basic");
			api.get(ANY_ROUTE).expectProblem(401, "token");
		}
	}

	@Test
	void guessingIsThrottledEvenWhenGuessesArriveTogether() {
		List<Integer> statuses = Concurrently.run(30, (index) -> requestToken("guess " + index).status());
		int hashingThreads = Runtime.getRuntime().availableProcessors() / 2;
		assertThat(Collections.frequency(statuses, 401)).isBetween(10, 10 + hashingThreads);
		long asked = System.nanoTime();
		Answer refused = requestToken(Api.PASSWORD).expectProblem(429, "Too many");
		assertThat(Duration.ofNanos(System.nanoTime() - asked)).isGreaterThanOrEqualTo(Passwords.REFUSAL_PAUSE);
		assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
		this.anonymous.requestToken(this.username.toUpperCase(Locale.ROOT), Api.PASSWORD).expect(429);
		this.anonymous.requestToken("admin", Api.PASSWORD).expect(201);
		this.app.bean(MovableClock.class).after(Duration.ofSeconds(61), () -> requestToken(Api.PASSWORD).expect(201));
	}

	private Answer requestToken(String password) {
		return this.anonymous.requestToken(this.username, password);
	}

}
