package dev.beanwright.wiring.boot;

import java.util.List;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;

import dev.beanwright.wiring.report.Report;
import dev.beanwright.wiring.text.FailedStart;

/**
 * Adds a few lines on the wiring to Spring Boot's report of a failed start. Boot takes
 * the first analysis that it gets, so this one asks the others and extends theirs.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class WiringFailureAnalyzer implements FailureAnalyzer {

	private final @Nullable BeanFactory factory;

	private final @Nullable Environment environment;

	WiringFailureAnalyzer(@Nullable BeanFactory factory, @Nullable Environment environment) {
		this.factory = factory;
		this.environment = environment;
	}

	@Override
	public @Nullable FailureAnalysis analyze(Throwable failure) {
		Report report = FailedStarts.reportOf(this.factory);
		FailureAnalysis usual = (report != null && FailedStart.isWiring(failure)) ? usualAnalysis(failure) : null;
		if (report == null || usual == null) {
			return null;
		}
		String lines = FailedStart.explain(report, failure).replace("\n", System.lineSeparator());
		return new FailureAnalysis(
				"%s%n%nWiring:%n%n%s".formatted(usual.getDescription().stripTrailing(), lines.stripTrailing()),
				usual.getAction(), usual.getCause());
	}

	private @Nullable FailureAnalysis usualAnalysis(Throwable failure) {
		if (!(this.factory instanceof ConfigurableBeanFactory configurable) || this.environment == null) {
			return null;
		}
		Log log = LogFactory.getLog(WiringFailureAnalyzer.class);
		List<FailureAnalyzer> analyzers = SpringFactoriesLoader
			.forDefaultResourceLocation(configurable.getBeanClassLoader())
			.load(FailureAnalyzer.class, SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, configurable)
				.and(Environment.class, this.environment), SpringFactoriesLoader.FailureHandler.logging(log));
		for (FailureAnalyzer analyzer : analyzers) {
			try {
				FailureAnalysis analysis = (analyzer instanceof WiringFailureAnalyzer) ? null
						: analyzer.analyze(failure);
				if (analysis != null) {
					return analysis;
				}
			}
			catch (RuntimeException | LinkageError ex) {
				// Like Boot, go on: an analyzer may be for a library that is not there.
				log.trace("A failure analyzer failed", ex);
			}
		}
		return null;
	}

}
