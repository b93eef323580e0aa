package dev.beanwright.app.security;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.AuthenticationCredentialsNotFoundException;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class UnguardedMethodsTests {

	private final ApplicationContextRunner runner = new ApplicationContextRunner()
		.withConfiguration(AutoConfigurations.of(AopAutoConfiguration.class))
		.withUserConfiguration(MethodSecurityConfig.class);

	@ParameterizedTest
	@ValueSource(classes = { PrivateMethod.class, StaticMethod.class, FinalMethodOfAGuardedClass.class,
			MadeBeforeTheProxies.class })
	void annotationThatWouldBeSkippedEndsTheStart(Class<?> bean) {
		this.runner.withBean(bean)
			.run((context) -> assertThat(context).getFailure()
				.hasMessageContainingAll("would be skipped", bean.getSimpleName()));
	}

	@Test
	void beanBehindAnInterfaceProxyIsGuardedAndAccepted() {
		this.runner.withBean(Guarded.class, () -> () -> "secret")
			.run((context) -> assertThatExceptionOfType(AuthenticationCredentialsNotFoundException.class)
				.isThrownBy(context.getBean(Guarded.class)::secret));
	}

	interface Guarded {

		@PreAuthorize("isAuthenticated()")
		String secret();

	}

	static class PrivateMethod {

		@PreAuthorize("denyAll")
		private void secret() {
		}

	}

	static class StaticMethod {

		@PreAuthorize("denyAll")
		static void secret() {
		}

		void other() {
		}

	}

	@PreAuthorize("denyAll")
	static class FinalMethodOfAGuardedClass {

		final void secret() {
		}

	}

	static class MadeBeforeTheProxies implements BeanFactoryPostProcessor {

		@Override
		public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
		}

		@PreAuthorize("denyAll")
		void secret() {
		}

	}

}
