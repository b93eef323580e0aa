package dev.beanwright.app.account;

import java.net.URI;

import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;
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

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.web.Page;
import dev.beanwright.infra.web.Problem;

/**
 * The methods that hash a password return a {@code Mono}, so that they wait for the
 * hashing pool without holding one of the threads that other requests need.
 */
@RestController
@RequestMapping(path = "/api/accounts", produces = MediaType.APPLICATION_JSON_VALUE)
class AccountController {

	private static final String LAST_ADMIN = "It is the last enabled admin";

	private static final String USERNAME_RULE = "must be " + Credentials.USERNAME_RULE;

	private static final String ROLE_RULE = "must be one of [USER, ADMIN]";

	private final AccountService accounts;

	private final Passwords passwords;

	AccountController(AccountService accounts, Passwords passwords) {
		this.accounts = accounts;
		this.passwords = passwords;
	}

	@PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.CREATED)
	@ApiResponse(responseCode = "409", description = "The username is taken")
	Mono<ResponseEntity<AccountView>> createAccount(Authentication caller, @Valid @RequestBody NewAccount body,
			ServerHttpRequest request) {
		String username = Credentials.username(body.username()).orElseThrow();
		URI location = URI.create(request.getPath().contextPath() + "/api/accounts/" + username);
		return this.passwords
			.withHash(body.password(), (hash) -> this.accounts.create(Actor.of(caller), username, hash, body.role()))
			.map((account) -> ResponseEntity.created(location).body(AccountView.of(account)));
	}

	@GetMapping
	Page<AccountView> listAccounts(@RequestParam(required = false) @Nullable String cursor,
			@RequestParam(defaultValue = "50") @Schema(minimum = "1", maximum = "" + Page.MAX_LIMIT) int limit) {
		String after = (cursor != null) ? Credentials.username(cursor).orElseThrow(Page::badCursor) : "";
		return Page.read(limit, (rows) -> this.accounts.listAfter(after, rows), Account::username).map(AccountView::of);
	}

	@GetMapping("/{username}")
	AccountView getAccount(@PathVariable String username) {
		return AccountView.of(this.accounts.get(username));
	}

	@DeleteMapping("/{username}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	void deleteAccount(Authentication caller, @PathVariable String username) {
		this.accounts.delete(Actor.of(caller), username);
	}

	@PostMapping("/{username}/disable")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	void disableAccount(Authentication caller, @PathVariable String username) {
		this.accounts.disable(Actor.of(caller), username);
	}

	@PostMapping("/{username}/enable")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void enableAccount(Authentication caller, @PathVariable String username) {
		this.accounts.enable(Actor.of(caller), username);
	}

	@PutMapping(path = "/{username}/role", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "409", description = LAST_ADMIN)
	void changeRole(Authentication caller, @PathVariable String username, @Valid @RequestBody NewRole body) {
		this.accounts.changeRole(Actor.of(caller), username, body.role());
	}

	@PutMapping(path = "/{username}/password", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.NO_CONTENT)
	@ApiResponse(responseCode = "429", description = "Too many wrong passwords")
	Mono<Void> changePassword(Authentication caller, @PathVariable String username,
			@Valid @RequestBody NewPassword body, ServerHttpRequest request) {
		Actor actor = Actor.of(caller);
		Mono<?> proof = actor.caller().isAdmin() ? Mono.empty()
				: proveOwnership(actor.caller(), username, body, request);
		return proof
			.then(this.passwords.withHash(body.password(),
					(hash) -> this.accounts.changePassword(actor, username, hash)))
			.then();
	}

	// A stolen token alone must not be enough to take a user's account over.
	private Mono<Account> proveOwnership(Caller caller, String username, NewPassword body, ServerHttpRequest request) {
		if (Credentials.username(username).filter(Account.usernameOf(caller)::equals).isEmpty()) {
			throw new Problem(HttpStatus.FORBIDDEN, "Only an admin may change another account's password.");
		}
		if (body.currentPassword() == null) {
			throw Problem.badRequest("'currentPassword' is required.");
		}
		return this.passwords.check(username, body.currentPassword(), request.getRemoteAddress())
			.switchIfEmpty(Mono.error(() -> new Problem(HttpStatus.FORBIDDEN, "'currentPassword' is wrong.")));
	}

	record NewAccount(
			@NotNull(message = USERNAME_RULE) @Pattern(regexp = Credentials.USERNAME_FORM,
					message = USERNAME_RULE) @Schema(description = Credentials.USERNAME_RULE,
							example = "reader") String username,
			@ValidPassword @Schema(description = Credentials.PASSWORD_RULE,
					example = "choose your own") String password,
			@NotNull(message = ROLE_RULE) @Schema(example = "USER") Role role) {

		// Spring logs a decoded body at debug level.
		@Override
		public String toString() {
			return "NewAccount[***]";
		}

	}

	record NewRole(@NotNull(message = ROLE_RULE) @Schema(example = "USER") Role role) {
	}

	record NewPassword(
			@ValidPassword @Schema(description = Credentials.PASSWORD_RULE, example = "choose another") String password,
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
