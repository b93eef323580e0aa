package dev.beanwright.app.audit;

import java.util.regex.Pattern;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Component;

/**
 * Writes to a logger of its own, so that it can be routed and kept apart from the rest.
 */
@Component
@Conditional(AuditLog.Enabled.class)
class AuditLog {

	private static final Logger logger = LoggerFactory.getLogger("audit");

	private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Z}]");

	void write(String actor, String action, String target) {
		logger.info("actor={} action={} target={}", asOneWord(actor), action, asOneWord(target));
	}

	// A space or a line break in a name could forge a field or an entry.
	private static String asOneWord(String text) {
		return UNSAFE.matcher(text).replaceAll("_");
	}

	// Not @ConditionalOnBooleanProperty, to which "yes" or "on" means false.
	static final class Enabled implements Condition {

		@Override
		public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
			return Binder.get(context.getEnvironment()).bindOrCreate("hello.audit", AuditProperties.class).enabled();
		}

	}

}
