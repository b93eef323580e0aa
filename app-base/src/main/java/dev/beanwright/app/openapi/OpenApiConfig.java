package dev.beanwright.app.openapi;

import java.util.List;
import java.util.stream.Collectors;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.TokenVerifier;

/**
 * Tells readers of the API description how to authenticate.
 */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(info = @Info(title = "${spring.application.name}", version = "1"),
		security = @SecurityRequirement(name = "bearer"))
@SecurityScheme(name = "bearer", type = SecuritySchemeType.HTTP, scheme = "bearer")
class OpenApiConfig {

	static {
		// Or its fields would be described as query parameters.
		SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
	}

	@Bean
	public OpenApiCustomizer tokenInstructions(List<TokenVerifier> verifiers) {
		String sources = verifiers.stream().map(TokenVerifier::howToGetOne).collect(Collectors.joining(" "));
		return (api) -> api.getInfo()
			.setDescription(("Press Authorize, and enter a token under 'bearer'. " + sources).strip());
	}

}
