package dev.beanwright.app.iam;

import java.io.IOException;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.StringUtils;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.app.support.Docs;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * JWTs with the claims that well-known servers give them.
 */
class JwtShapesTests {

	private static final String VALID = "'exp':4000000000,";

	@AutoClose
	private static final StandInServer SERVER = new StandInServer();

	@AutoClose
	private static final Verifiers VERIFIERS = start("iam.audience=api");

	@ParameterizedTest(name = "{0}")
	@CsvSource(delimiter = '|', quoteCharacter = '`',
			textBlock = """
					Auth0, client with no scope | 'sub':'s','aud':'api','azp':'web','gty':'client-credentials'
					Cognito                     | 'sub':'s','client_id':'api','token_use':'access','scope':'read','auth_time':1
					Duende, client              | 'client_id':'s','aud':'api','scope':['read','write']
					Entra ID v1, application    | 'sub':'s','aud':'api','appid':'job','appidacr':'1','tid':'t','ver':'1.0'
					Entra ID v2, application    | 'sub':'s','aud':'api','azp':'api','idtyp':'app','roles':['r'],'tid':'t','ver':'2.0'
					Entra ID v2, with no idtyp  | 'sub':'s','aud':'api','azp':'api','azpacr':'1','tid':'t','ver':'2.0'
					Entra ID v2, user           | 'sub':'s','aud':'api','azp':'web','scp':'read','tid':'t','ver':'2.0'
					Keycloak                    | 'sub':'s','aud':['api','account'],'azp':'api','typ':'Bearer','auth_time':1
					Okta                        | 'sub':'s','aud':'api','cid':'web','scp':['read'],'ver':1,'auth_time':1
					The least that will do      | 'sub':'s','aud':'api'
					""")
	void accessTokenIsAccepted(String server, String claims) {
		assertThat(VERIFIERS.verify(StandInServer.sign(VALID + claims)).id()).isEqualTo("iam:s");
	}

	@ParameterizedTest(name = "{0}")
	@CsvSource(delimiter = '|', quoteCharacter = '`',
			textBlock = """
					Auth0, ID token         | 'sub':'s','aud':'api','nonce':'n'                                       | ID token's
					Cognito, ID token       | 'sub':'s','aud':'api','token_use':'id'                                  | 'token_use' is id
					Cognito, another client | 'sub':'s','client_id':'web','token_use':'access'                        | audience is [web]
					Cognito, another API    | 'sub':'s','client_id':'api','token_use':'access','aud':'other'          | audience is [other]
					Entra ID v2, ID token   | 'sub':'s','aud':'api','oid':'o','tid':'t','ver':'2.0','roles':['r']     | Entra ID
					Google, ID token        | 'sub':'s','aud':'api','azp':'api'                                       | its own client
					Keycloak, ID token      | 'sub':'s','aud':'api','typ':'ID'                                        | 'typ' is ID
					Okta, ID token          | 'sub':'s','aud':'api','at_hash':'h'                                     | 'at_hash'
					No audience             | 'sub':'s','client_id':'api','scope':'read'                              | audience is []
					No subject              | 'aud':'api','scope':'read'                                              | subject
					""")
	void anythingElseIsRefused(String server, String claims, String reason) {
		VERIFIERS.assertRefused(StandInServer.sign(VALID + claims), reason);
	}

	@Test
	void tokenThatNeverExpiresIsRefused() {
		VERIFIERS.assertRefused(StandInServer.sign("'sub':'s','aud':'api','scope':'read'"), "'exp'");
	}

	@ParameterizedTest(name = "{0}")
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			Keycloak | 'aud':'orders','typ':'Bearer','scope':'orders:write','realm_access':{'roles':[%s]}
			Entra ID | 'aud':'API_CLIENT_ID','azp':'web','tid':'t','ver':'2.0','scp':'orders:write','roles':[%s]
			Auth0    | 'aud':['https://orders.example.org'],'scope':'orders:write','https://example.org/roles':[%s]
			Okta     | 'aud':'api://default','scp':['orders:write'],'groups':[%s]
			Cognito  | 'client_id':'APP_CLIENT_ID','token_use':'access','scope':'orders:write','cognito:groups':[%s]
			""")
	void recipeOfTheManualGivesScopesRolesAndAnAdmin(String server, String claims) throws IOException {
		String recipe = Docs.block("settings.md", "# " + server);
		String issuer = recipe.replaceFirst("(?s).*issuer-uri=(\\S+).*", "$1");
		String token = VALID + "'sub':'s','iss':'" + issuer + "'," + claims;
		// The keys come from the stand-in, so the recipe's issuer is only compared.
		try (Verifiers verifiers = start(recipe.lines().skip(1).toArray(String[]::new))) {
			assertThat(verifiers.verify(StandInServer.sign(token.formatted("'WAREHOUSE'"))).authorities())
				.contains("SCOPE_orders:write", "ROLE_WAREHOUSE", "ROLE_USER");
			assertThat(verifiers.verify(StandInServer.sign(token.formatted("'orders-admin'"))).role())
				.isEqualTo(Role.ADMIN);
		}
	}

	@ParameterizedTest
	@ValueSource(strings = { "iam.roles-claim=roles", Verifiers.JWT + "authority-prefix=ROLE_",
			Verifiers.JWT + "authority-prefix=" })
	void withNoAdminRoleNoClaimMakesAnAdmin(String setting) {
		try (Verifiers verifiers = start(setting)) {
			Caller caller = verifiers
				.verify(StandInServer.sign(VALID + "'sub':'s','scope':'ADMIN ROLE_ADMIN','roles':['ADMIN','']"));
			assertThat(caller.role()).isEqualTo(Role.USER);
			assertThat(caller.authorities()).doesNotContain("ROLE_ADMIN");
		}
	}

	@Test
	void rolesClaimMayBeOneTextBelowANameWithDots() {
		try (Verifiers verifiers = start("iam.roles-claim=access.my.app.role", "iam.admin-role=admins")) {
			Caller caller = verifiers
				.verify(StandInServer.sign(VALID + "'sub':'s','access':{'my.app':{'role':'not admins'}}"));
			assertThat(caller.authorities()).contains("ROLE_not admins", "ROLE_USER");
		}
	}

	private static Verifiers start(String... settings) {
		return new Verifiers(
				StringUtils.addStringToArray(settings, Verifiers.JWT + "jwk-set-uri=" + SERVER.url() + "/keys"));
	}

}
