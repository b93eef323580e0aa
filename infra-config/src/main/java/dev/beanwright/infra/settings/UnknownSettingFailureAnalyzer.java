package dev.beanwright.infra.settings;

import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/**
 * Reports a misspelt setting by its name and origin. Boot's own report adds the value,
 * and a misspelt "secret" is still a secret.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class UnknownSettingFailureAnalyzer extends AbstractFailureAnalyzer<UnboundConfigurationPropertiesException> {

	@Override
	protected FailureAnalysis analyze(Throwable rootFailure, UnboundConfigurationPropertiesException cause) {
		StringBuilder description = new StringBuilder("These settings are unknown:%n".formatted());
		for (ConfigurationProperty setting : cause.getUnboundProperties()) {
			description.append("%n    %s (%s)".formatted(setting.getName(), setting.getOrigin()));
		}
		return new FailureAnalysis(description.toString(), "Correct their spelling, or remove them.", cause);
	}

}
