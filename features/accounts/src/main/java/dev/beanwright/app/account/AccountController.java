package dev.beanwright.app.account;

import java.net.URI;
import java.util.List;
import java.util.Optional;

import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.Authentication;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Role;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;
import dev.beanwright.infra.web.Page;
import dev.beanwright.infra.web.Problem;

@RestController
@RequestMapping(path = "/api/accounts", produces = MediaType.APPLICATION_JSON_VALUE)
class AccountController {

	private static final String LAST_ADMIN = "It is the last enabled admin";

	private final AccountService accounts;

	private final Passwords passwords;

	private final BlockingPool jdbc;

	AccountController(AccountService accounts, Passwords passwords,
			@Qualifier(EnableBlockingPools.JDBC) BlockingPool jdbc) {
		this.accounts = accounts;
		this.passwords = passwords;
		this.jdbc = jdbc;
	}

	@PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.CREATED)
	@ApiResponse(responseCode = "409", description = "The username is taken")
	Mono<ResponseEntity<AccountView>> createAccount(Authentication caller, @RequestBody NewAccount body,
			ServerHttpRequest request) {
		String username = Credentials.username(body.username())
			.orElseThrow(() -> Problem.badRequest("'username' must be " + Credentials.USERNAME_RULE + "."));
		Role role = required(body.role());
		URI location = URI.create(request.getPath().contextPath() + "/api/accounts/" + username);
		return this.passwords.hash(body.password())
			.flatMap((hash) -> this.jdbc.call(() -> this.accounts.create(Actor.of(caller), username, hash, role)))
			.map((account) -> ResponseEntity.created(location).body(AccountView.of(account)));
	}

	@GetMapping
	Mono<Page<AccountView>> listAccounts(@RequestParam(required = false) @Nullable String cursor,
			@RequestParam(defaultValue = "50") @Schema(minimum = "1", maximum = "" + Page.MAX_LIMIT) int limit) {
		return this.jdbc.call(() -> this.accounts.list(cursor, limit).map(AccountView::of));
	}

	@GetMapping("/{username}")
	Mono<AccountView> getAccount(@PathVariable String username) {
		return this.jdbc.call(() -> AccountView.of(this.accounts.get(username)));
	}

	@DeleteMapping("/{username}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	Mono<Void> deleteAccount(Authentication caller, @PathVariable String username) {
		return this.jdbc.run(() -> this.accounts.delete(Actor.of(caller), username));
	}

	@PostMapping("/{username}/disable")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	Mono<Void> disableAccount(Authentication caller, @PathVariable String username) {
		return this.jdbc.run(() -> this.accounts.disable(Actor.of(caller), username));
	}

	@PostMapping("/{username}/enable")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	Mono<Void> enableAccount(Authentication caller, @PathVariable String username) {
		return this.jdbc.run(() -> this.accounts.enable(Actor.of(caller), username));
	}

	@PutMapping(path = "/{username}/role", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	Mono<Void> changeRole(Authentication caller, @PathVariable String username, @RequestBody NewRole body) {
		Role role = required(body.role());
		return this.jdbc.run(() -> this.accounts.changeRole(Actor.of(caller), username, role));
	}

	@PutMapping(path = "/{username}/password", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "429", description = "Too many wrong passwords")
	Mono<Void> changePassword(Authentication caller, @PathVariable String username, @RequestBody NewPassword body,
			ServerHttpRequest request) {
		Actor actor = Actor.of(caller);
		return this.jdbc.call(() -> this.accounts.getChangeable(actor.caller(), username))
			.delayUntil((account) -> actor.caller().isAdmin() ? Mono.empty() : proveOwnership(username, body, request))
			.flatMap((account) -> this.passwords.hash(body.password())
				.flatMap((hash) -> this.jdbc.run(() -> this.accounts.changePassword(actor, account, hash))));
	}

	// A stolen token alone must not be enough to take a user's account over.
	private Mono<Void> proveOwnership(String username, NewPassword body, ServerHttpRequest request) {
		if (body.currentPassword() == null) {
			throw Problem.badRequest("'currentPassword' is required.");
		}
		return this.passwords.check(username, body.currentPassword(), request.getRemoteAddress())
			.switchIfEmpty(Mono.error(() -> new Problem(HttpStatus.FORBIDDEN, "'currentPassword' is wrong.")))
			.then();
	}

	private static Role required(@Nullable Role role) {
		return Optional.ofNullable(role)
			.orElseThrow(() -> Problem.badRequest("'role' must be one of " + List.of(Role.values()) + "."));
	}

	record NewAccount(
			@Schema(requiredMode = RequiredMode.REQUIRED, description = Credentials.USERNAME_RULE,
					example = "reader") @Nullable String username,
			@Schema(requiredMode = RequiredMode.REQUIRED, description = Credentials.PASSWORD_RULE,
					example = "choose your own") @Nullable String password,
			@Schema(requiredMode = RequiredMode.REQUIRED, example = "USER") @Nullable Role role) {

		// Spring logs a decoded body at debug level.
		@Override
		public String toString() {
			return "NewAccount[***]";
		}

	}

	record NewRole(@Schema(requiredMode = RequiredMode.REQUIRED, example = "USER") @Nullable Role role) {
	}

	record NewPassword(
			@Schema(requiredMode = RequiredMode.REQUIRED, description = Credentials.PASSWORD_RULE,
					example = "choose another") @Nullable String password,
			@Schema(description = "Required, except of an admin",
					example = "choose your own") @Nullable String currentPassword) {

		@Override
		public String toString() {
			return "NewPassword[***]";
		}

	}

	record AccountView(String username, Role role, boolean enabled) {

		static AccountView of(Account account) {
			return new AccountView(account.username(), account.role(), account.enabled());
		}

	}

}
