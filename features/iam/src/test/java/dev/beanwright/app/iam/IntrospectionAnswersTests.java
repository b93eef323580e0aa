package dev.beanwright.app.iam;

import java.util.List;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.util.StringUtils;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Answers in the shapes that other identity servers give.
 */
class IntrospectionAnswersTests {

	@AutoClose
	private static final StandInServer SERVER = new StandInServer();

	@AutoClose
	private static final Verifiers VERIFIERS = start("iam.roles-claim=roles");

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
		assertThat(VERIFIERS.verify(answer).id()).isEqualTo(id);
	}

	@Test
	void authentiksAccessTokenIsAcceptedThoughItHasANonce() {
		assertThat(VERIFIERS.verify("'sub':'ann','scope':'openid read','nonce':'n','auth_time':1").id())
			.isEqualTo("iam:ann");
	}

	@ParameterizedTest
	@ValueSource(strings = { "'read write'", "['read','write']" })
	void scopesAndRolesBecomeAuthorities(String scope) {
		assertThat(VERIFIERS.verify("'sub':'ann','roles':['WAREHOUSE','ADMIN'],'scope':" + scope).authorities())
			.containsExactly("ROLE_USER", "ROLE_WAREHOUSE", "SCOPE_read", "SCOPE_write");
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void startSaysSoIfBootsSettingsAreOverruled(CapturedOutput output) {
		start("iam.services.base.url=" + SERVER.url(), "iam.client-id=id", "iam.client-secret=secret").close();
		assertThat(output).contains("opaquetoken.* is ignored");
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
			'sub':'ann','token_type':'Bearer','cnf':{'x5t#S256':'t'}          | certificate
			'sub':'','client_id':'web','token_type':'Bearer'                  | subject
			'token_type':'Bearer'                                             | subject
			""")
	void anythingElseIsRefused(String answer, String reason) {
		VERIFIERS.assertRefused(answer, reason);
	}

	@Test
	void onlyTheAudienceTellsSomeRefreshTokensApart() {
		String refreshToken = "'sub':'ann','scope':'read','token_type':'Bearer'";
		try (Verifiers verifiers = start("iam.audience=api")) {
			assertThat(verifiers.verify(refreshToken + ",'aud':'api'").id()).isEqualTo("iam:ann");
			assertThat(verifiers.verify(refreshToken + ",'aud':['web','api']").id()).isEqualTo("iam:ann");
			for (String audience : List.of("", ",'aud':'api-2'", ",'aud':[]", ",'client_id':'api'")) {
				verifiers.assertRefused(refreshToken + audience, "audience");
			}
		}
	}

	private static Verifiers start(String... settings) {
		String[] server = { Verifiers.OPAQUE + "introspection-uri=" + SERVER.url() + "/introspect",
				Verifiers.OPAQUE + "client-id=id", Verifiers.OPAQUE + "client-secret=secret" };
		return new Verifiers(StringUtils.concatenateStringArrays(server, settings));
	}

}
