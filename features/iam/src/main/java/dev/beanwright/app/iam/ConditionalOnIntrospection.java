package dev.beanwright.app.iam;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Conditional;

/**
 * Keeps a bean out unless there is an identity server to ask about tokens.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnIntrospection.AnyEndpoint.class)
@interface ConditionalOnIntrospection {

	final class AnyEndpoint extends AnyNestedCondition {

		AnyEndpoint() {
			super(ConfigurationPhase.PARSE_CONFIGURATION);
		}

		@ConditionalOnProperty(IntrospectionEndpoint.BOOTS_PREFIX + "introspection-uri")
		static final class BootsName {

		}

		@ConditionalOnProperty(IntrospectionProperties.URL)
		static final class OwnName {

		}

	}

}
