package dev.beanwright.app.iam;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.app.support.Patience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

/**
 * Answers in the shapes that other identity servers give, from a server that sends the
 * token back as the answer's fields.
 */
class IntrospectionAnswersTests {

	@AutoClose("disposeNow")
	private static final DisposableServer SERVER = HttpServer.create()
		.host("127.0.0.1")
		.handle((request, response) -> response.header("Content-Type", "application/json")
			.sendString(request.receive()
				.aggregate()
				.asString()
				.map((form) -> URLDecoder.decode(form.substring("token=".length()), StandardCharsets.UTF_8))
				.map((fields) -> "{\"active\":true," + fields.replace('\'', '"') + "}")))
		.bindNow();

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			'sub':'ann','token_type':'Bearer'                                 | iam:ann
			'sub':'ann','token_type':'bearer','typ':'Bearer','nonce':'n'      | iam:ann
			'sub':'ann','token_type':'access_token'                           | iam:ann
			'sub':'ann','scope':'read write'                                  | iam:ann
			'sub':'ann','scope':['read']                                      | iam:ann
			'sub':'ann','scope':'read','token_use':'access_token'             | iam:ann
			'sub':'ann','scope':'read','typ':'Bearer','nonce':'n'             | iam:ann
			'client_id':'batch','token_type':'Bearer'                         | iam:batch
			'client_id':'batch','scope':'read'                                | iam:batch
			""")
	void accessTokenIsAccepted(String answer, String id) {
		assertThat(verify(answer, "")).isEqualTo(new Caller(id, Role.USER));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			'client_id':'web'                                                 | neither
			'sub':'ann','scope':''                                            | neither
			'sub':'ann','scope':[]                                            | neither
			'sub':'ann','scope':'read','token_use':'refresh_token'            | 'token_use' is refresh_token
			'sub':'ann','token_type':'Bearer','token_use':'id'                | 'token_use' is id
			'sub':'ann','scope':'read','token_type':'Refresh'                 | 'token_type' is Refresh
			'sub':'ann','scope':'read','token_type':'DPoP'                    | 'token_type' is DPoP
			'sub':'ann','scope':'read','typ':'Offline'                        | 'typ' is Offline
			'sub':'ann','scope':'openid','at_hash':'h'                        | 'at_hash'
			'sub':'ann','scope':'openid','nonce':'n'                          | 'nonce'
			'sub':'ann','token_type':'Bearer','cnf':{'x5t#S256':'t'}          | certificate
			'sub':'','client_id':'web','token_type':'Bearer'                  | subject
			'token_type':'Bearer'                                             | subject
			""")
	void anythingElseIsRefused(String answer, String reason) {
		assertThatExceptionOfType(BadCredentialsException.class).isThrownBy(() -> verify(answer, ""))
			.withMessageContaining(reason);
	}

	@Test
	void onlyTheAudienceTellsSomeRefreshTokensApart() {
		String refreshToken = "'sub':'ann','scope':'read','token_type':'Bearer'";
		assertThat(verify(refreshToken + ",'aud':'api'", "api").id()).isEqualTo("iam:ann");
		assertThat(verify(refreshToken + ",'aud':['web','api']", "api").id()).isEqualTo("iam:ann");
		for (String audience : List.of("", ",'aud':'api-2'", ",'aud':[]")) {
			assertThatExceptionOfType(BadCredentialsException.class)
				.isThrownBy(() -> verify(refreshToken + audience, "api"))
				.withMessageContaining("audience");
		}
	}

	private static Caller verify(String answer, String audience) {
		IntrospectionProperties server = new IntrospectionProperties(new IntrospectionProperties.Services(
				new IntrospectionProperties.Base("http://127.0.0.1:" + SERVER.port())), "id", "secret", "/");
		return new IntrospectionVerifier(WebClient.create(), server, new IamProperties(audience, "", Patience.LIMIT))
			.verify(answer)
			.block();
	}

}
