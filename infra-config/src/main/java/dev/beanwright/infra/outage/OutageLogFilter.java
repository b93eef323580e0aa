package dev.beanwright.infra.outage;

import java.time.Duration;
import java.util.List;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;

import dev.beanwright.infra.common.Throttle;

/**
 * Turns the stack traces of a database outage into one line every ten seconds. Each job
 * queue, periodic task and probe would otherwise log one for every attempt.
 */
final class OutageLogFilter extends TurboFilter implements InitializingBean, DisposableBean {

	private static final Logger logger = LoggerFactory.getLogger(OutageLogFilter.class);

	// Those who try again by themselves. What any other logger says is left alone.
	private static final List<String> REPEATERS = List.of("com.github.kagkarlsson.", "org.springframework.jdbc.",
			"com.zaxxer.hikari.", "org.springframework.scheduling.", "org.springframework.transaction.",
			ClassUtils.getPackageName(Outages.class.getPackageName()) + ".");

	private final Throttle lines = new Throttle(Duration.ofSeconds(10));

	@Override
	public FilterReply decide(@Nullable Marker marker, ch.qos.logback.classic.Logger source, Level level,
			@Nullable String format, Object @Nullable [] arguments, @Nullable Throwable thrown) {
		if (!level.isGreaterOrEqual(Level.WARN) || logger.isDebugEnabled()
				|| REPEATERS.stream().noneMatch(source.getName()::startsWith)) {
			return FilterReply.NEUTRAL;
		}
		Object last = (arguments != null && arguments.length > 0) ? arguments[arguments.length - 1] : null;
		Throwable failure = (thrown == null && last instanceof Throwable trailing) ? trailing : thrown;
		if (failure == null || !Outages.isCauseOf(failure)) {
			return FilterReply.NEUTRAL;
		}
		if (this.lines.tryPass()) {
			logger.warn("The database is unavailable: {}",
					NestedExceptionUtils.getMostSpecificCause(failure).toString());
		}
		return FilterReply.DENY;
	}

	@Override
	public void afterPropertiesSet() {
		if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
			start();
			logback.addTurboFilter(this);
		}
	}

	@Override
	public void destroy() {
		if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
			logback.getTurboFilterList().remove(this);
		}
	}

}
