package dev.beanwright.app.security;

import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.RolesAllowed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.security.access.annotation.Secured;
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
			MadeBeforeTheProxies.class, PrivateSecured.class, PrivateRolesAllowed.class, PrivateDenyAll.class })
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

	@Test
	void olderAnnotationsGuardToo() {
		this.runner.withBean(OlderAnnotations.class).run((context) -> {
			OlderAnnotations bean = context.getBean(OlderAnnotations.class);
			assertThatExceptionOfType(AuthenticationCredentialsNotFoundException.class).isThrownBy(bean::secured);
			assertThatExceptionOfType(AuthenticationCredentialsNotFoundException.class).isThrownBy(bean::rolesAllowed);
		});
	}

	static class OlderAnnotations {

		@Secured("ROLE_ADMIN")
		void secured() {
		}

		@RolesAllowed("ADMIN")
		void rolesAllowed() {
		}

	}

	static class PrivateSecured {

		@Secured("ROLE_ADMIN")
		private void secret() {
		}

	}

	static class PrivateRolesAllowed {

		@RolesAllowed("ADMIN")
		private void secret() {
		}

	}

	static class PrivateDenyAll {

		@DenyAll
		private void secret() {
		}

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
