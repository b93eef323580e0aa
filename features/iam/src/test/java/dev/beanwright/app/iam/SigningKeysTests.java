package dev.beanwright.app.iam;

import java.time.Duration;
import java.util.stream.IntStream;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;

import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.iam.IdentityServer;
import dev.beanwright.infra.web.Problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class SigningKeysTests {

	private static final JWK CURRENT = StandInServer.KEY;

	private static final JWK NEXT = IdentityServer.newKey();

	private static final Duration MAX_AGE = Duration.ofMinutes(5);

	private static final String NO_KEY = "no matching key";

	@AutoClose
	private final StandInServer server = new StandInServer();

	@AutoClose
	private final Verifiers verifiers = start();

	private final String current = this.server.token(CURRENT, JWSAlgorithm.RS256);

	private final String next = this.server.token(NEXT, JWSAlgorithm.RS256);

	@Test
	void withdrawnKeyIsRefusedOnceTheKeysHaveExpired() {
		this.server.publish(CURRENT, NEXT);
		assertAccepted(this.current);
		this.server.publish(NEXT);
		this.verifiers.after(MAX_AGE.minusMinutes(1), () -> assertAccepted(this.current));
		assertThat(this.server.keyFetches()).isOne();
		this.verifiers.after(MAX_AGE, () -> {
			this.verifiers.assertRefused(this.current, NO_KEY);
			assertAccepted(this.next);
		});
	}

	@Test
	void unknownKeyCausesOneFetchInAPause() {
		assertAccepted(this.current);
		// Ahead of the real time, so that a slow machine cannot outlast the pause.
		this.verifiers.after(Duration.ofMinutes(1), () -> this.verifiers.assertRefused(this.next, NO_KEY));
		IntStream.range(0, 20).forEach((request) -> this.verifiers.assertRefused(this.next, NO_KEY));
		assertThat(this.server.keyFetches()).isEqualTo(2);
		this.server.publish(CURRENT, NEXT);
		this.verifiers.after(Duration.ofMinutes(1).plus(SigningKeys.PAUSE), () -> assertAccepted(this.next));
	}

	@Test
	void requestsThatArriveTogetherShareOneFetch() {
		assertThat(Concurrently.run(8, (index) -> this.verifiers.verify(this.current))).doesNotContainNull();
		assertThat(this.server.keyFetches()).isOne();
	}

	@Test
	void oldKeysServeForAnHourWhileTheServerCannotBeAsked() {
		assertAccepted(this.current);
		this.server.setDown(true);
		Duration end = MAX_AGE.plus(SigningKeys.GRACE);
		this.verifiers.after(end.minusMinutes(1), () -> {
			assertAccepted(this.current);
			assertUnavailable(this.next);
		});
		this.verifiers.after(end, () -> assertUnavailable(this.current));
		this.server.setDown(false);
		this.verifiers.after(end.plus(SigningKeys.PAUSE), () -> assertAccepted(this.current));
	}

	@Test
	void laterKeyMayHaveAnotherAlgorithm() throws JOSEException {
		assertAccepted(this.current);
		JWK elliptic = new ECKeyGenerator(Curve.P_256).keyID("elliptic").generate();
		this.server.publish(elliptic, NEXT);
		assertAccepted(this.server.token(elliptic, JWSAlgorithm.ES256));
		assertAccepted(this.server.token(NEXT, JWSAlgorithm.PS256));
	}

	@Test
	void bootsListOfAlgorithmsHoldsForAnIssuerToo() {
		try (Verifiers narrow = start(Verifiers.JWT + "jws-algorithms[0]=PS256")) {
			assertThat(narrow.verify(this.server.token(CURRENT, JWSAlgorithm.PS256))).isNotNull();
			narrow.assertRefused(this.current, "Another algorithm expected");
		}
		assertThatThrownBy(() -> start(Verifiers.JWT + "jws-algorithms=HS256")).rootCause()
			.hasMessageContaining("RS256");
	}

	@Test
	void tokenOfAnotherIssuerIsRefused() {
		this.verifiers.assertRefused(StandInServer.sign("'iss':'other','exp':4000000000,'sub':'ann'"), "iss claim");
	}

	private Verifiers start(String... settings) {
		return new Verifiers(
				StringUtils.addStringToArray(settings, Verifiers.JWT + "issuer-uri=" + this.server.issuer()));
	}

	private void assertAccepted(String token) {
		assertThat(this.verifiers.verify(token).id()).isEqualTo("iam:ann");
	}

	private void assertUnavailable(String token) {
		assertThatExceptionOfType(Problem.class).isThrownBy(() -> this.verifiers.verify(token))
			.withMessageContaining("503");
	}

}
