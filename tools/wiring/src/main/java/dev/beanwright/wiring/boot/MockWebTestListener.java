package dev.beanwright.wiring.boot;

import java.lang.reflect.Field;
import java.util.Objects;

import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Records the context of a {@code @SpringBootTest} with a mock web environment, which
 * bypasses {@link RecordingContextFactory} by setting a factory of its own.
 */
final class MockWebTestListener implements ApplicationListener<ApplicationStartingEvent> {

	@Override
	public void onApplicationEvent(ApplicationStartingEvent event) {
		SpringApplication application = event.getSpringApplication();
		// The factory has a setter and no getter.
		Field field = ReflectionUtils.findField(SpringApplication.class, "applicationContextFactory");
		if (SpringFeatures.SUPPORTED && field != null && field.trySetAccessible()
				&& ReflectionUtils.getField(field, application) instanceof ApplicationContextFactory factory
				&& factory.getClass().getName().startsWith("org.springframework.boot.test.")) {
			application.setApplicationContextFactory(
					(type) -> RecordingContextFactory.recording(Objects.requireNonNull(factory.create(type))));
		}
	}

}
