package dev.beanwright.app.account;

import java.util.UUID;

import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

@RestController
@RequestMapping(path = "/api/tokens", produces = MediaType.APPLICATION_JSON_VALUE)
class TokenController {

	private final TokenService tokens;

	private final BlockingPool jdbc;

	TokenController(TokenService tokens, @Qualifier(EnableBlockingPools.JDBC) BlockingPool jdbc) {
		this.tokens = tokens;
		this.jdbc = jdbc;
	}

	@PostMapping
	@ResponseStatus(HttpStatus.CREATED)
	@SecurityRequirement(name = "basic")
	@ApiResponse(responseCode = "429", description = "Too many wrong passwords")
	Mono<TokenService.IssuedToken> issueToken(@AuthenticationPrincipal Account account) {
		return this.jdbc.call(() -> this.tokens.issue(account));
	}

	@DeleteMapping("/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	Mono<Void> revokeToken(Authentication caller, @PathVariable UUID id) {
		return this.jdbc.run(() -> this.tokens.revoke(Actor.of(caller), id));
	}

}
