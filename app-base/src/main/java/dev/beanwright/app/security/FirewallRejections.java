package dev.beanwright.app.security;

import org.springframework.security.web.server.firewall.ServerExchangeRejectedException;
import org.springframework.security.web.server.firewall.ServerExchangeRejectedHandler;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

import dev.beanwright.infra.web.Problem;

/**
 * Gives a request that Spring Security's firewall rejects a problem, not an empty 400.
 */
@Component
class FirewallRejections implements ServerExchangeRejectedHandler {

	@Override
	public Mono<Void> handle(ServerWebExchange exchange, ServerExchangeRejectedException rejection) {
		// The firewall's own message quotes the value, which may be a credential.
		return Mono.error(Problem
			.badRequest("The method is unknown, or the path, a parameter or a header holds a forbidden character."));
	}

}
