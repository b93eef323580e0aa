package dev.beanwright.infra.web;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

import org.slf4j.Logger;
import org.slf4j.event.Level;
import org.springframework.util.StringUtils;

import dev.beanwright.infra.common.Throttle;

/**
 * Logs why requests were refused, up to a limit, so that a flood cannot fill the disk.
 */
final class RefusalLog {

	private static final int LINES_A_MINUTE = 60;

	private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

	private static final int MAX_REASON_LENGTH = 300;

	private final Throttle minutes = new Throttle(Duration.ofMinutes(1));

	private final AtomicLong lines = new AtomicLong();

	private final Logger logger;

	private final Level level;

	RefusalLog(Logger logger, Level level) {
		this.logger = logger;
		this.level = level;
	}

	void write(String request, String reason) {
		if (this.minutes.tryPass()) {
			this.lines.set(0);
		}
		long line = this.lines.incrementAndGet();
		if (line <= LINES_A_MINUTE) {
			// A reason may quote what the caller sent.
			String oneLine = LINE_BREAKING.matcher(StringUtils.truncate(reason, MAX_REASON_LENGTH)).replaceAll(" ");
			this.logger.atLevel(this.level).log("{} refused: {}", request, oneLine);
		}
		else if (line == LINES_A_MINUTE + 1) {
			this.logger.atLevel(this.level).log("Further refusals in this minute are not logged");
		}
	}

}
