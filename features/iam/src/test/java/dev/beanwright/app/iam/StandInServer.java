package dev.beanwright.app.iam;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.NettyOutbound;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerResponse;

import dev.beanwright.app.support.iam.IdentityServer;

/**
 * An identity server that signs any claims, and introspects a token by sending it back as
 * the answer's fields. Claims are written as JSON with single quotes and no braces.
 */
final class StandInServer implements AutoCloseable {

	static final JWK KEY = IdentityServer.newKey();

	private final AtomicInteger keyFetches = new AtomicInteger();

	private final DisposableServer server;

	private volatile List<JWK> keys = List.of(KEY);

	private volatile boolean down;

	StandInServer() {
		this.server = HttpServer.create()
			.host("127.0.0.1")
			.route((routes) -> routes
				.get("/.well-known/oauth-authorization-server/tenant",
						(request, response) -> json(response,
								Mono.just("'issuer':'%s','jwks_uri':'%s/keys'".formatted(issuer(), url()))))
				.get("/keys", (request, response) -> {
					this.keyFetches.incrementAndGet();
					return response.status(this.down ? 500 : 200)
						.sendString(Mono.just(new JWKSet(this.keys).toString()));
				})
				.post("/introspect",
						(request, response) -> json(response, request.receive()
							.aggregate()
							.asString()
							.map((form) -> "'active':true,"
									+ URLDecoder.decode(form.substring("token=".length()), StandardCharsets.UTF_8)))))
			.bindNow();
	}

	private static NettyOutbound json(HttpServerResponse response, Mono<String> fields) {
		return response.header("Content-Type", "application/json").sendString(fields.map(StandInServer::object));
	}

	private static String object(String fields) {
		return "{" + fields.replace('\'', '"') + "}";
	}

	String url() {
		return "http://127.0.0.1:" + this.server.port();
	}

	String issuer() {
		return url() + "/tenant";
	}

	void publish(JWK... keys) {
		this.keys = List.of(keys);
	}

	void setDown(boolean down) {
		this.down = down;
	}

	int keyFetches() {
		return this.keyFetches.get();
	}

	/**
	 * Signs an access token of ann's.
	 */
	String token(JWK key, JWSAlgorithm algorithm) {
		return sign(key, algorithm, "'iss':'" + issuer() + "','exp':4000000000,'sub':'ann','scope':'read'");
	}

	static String sign(String claims) {
		return sign(KEY, JWSAlgorithm.RS256, claims);
	}

	private static String sign(JWK key, JWSAlgorithm algorithm, String claims) {
		JWSObject jwt = new JWSObject(new JWSHeader.Builder(algorithm).keyID(key.getKeyID()).build(),
				new Payload(object(claims)));
		try {
			jwt.sign(new DefaultJWSSignerFactory().createJWSSigner(key, algorithm));
			return jwt.serialize();
		}
		catch (JOSEException ex) {
			throw new IllegalStateException(ex);
		}
	}

	@Override
	public void close() {
		this.server.disposeNow();
	}

}
