package dev.beanwright.wiring.instance;

import java.lang.reflect.Method;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;

/**
 * Recognises the objects that a test has put in the place of beans.
 */
public final class TestDoubles {

	private static final String OVERRIDES = "org.springframework.test.context.bean.override.";

	private static final String BOOT_3_MOCKS = "org.springframework.boot.test.mock.mockito.MockitoPostProcessor";

	private final @Nullable Method mockingDetails;

	public TestDoubles(Recorder factory) {
		// Asking Mockito starts it, so it is asked only where a test may have used it.
		boolean used = factory.containsBean(OVERRIDES + "internalBeanOverrideRegistry")
				|| factory.containsBean(BOOT_3_MOCKS);
		Class<?> mockito = used ? Definitions.load("org.mockito.Mockito", factory.getBeanClassLoader()) : null;
		this.mockingDetails = (mockito != null) ? ReflectionUtils.findMethod(mockito, "mockingDetails", Object.class)
				: null;
	}

	/** Names what registered a ready object: the test's annotation, or else the class. */
	public String label(String registrar, @Nullable Object instance) {
		if (registrar.equals(BOOT_3_MOCKS)) {
			return "@MockBean";
		}
		if (registrar.startsWith(OVERRIDES)) {
			return is(instance, "isMock") ? "@MockitoBean" : "@TestBean";
		}
		return registrar;
	}

	Optional<String> kindOf(@Nullable Object instance) {
		return is(instance, "isMock") ? Optional.of(is(instance, "isSpy") ? "a test's spy" : "a test's mock")
				: Optional.empty();
	}

	private boolean is(@Nullable Object instance, String question) {
		if (this.mockingDetails == null || instance == null) {
			return false;
		}
		Object details = ReflectionUtils.invokeMethod(this.mockingDetails, null, instance);
		Method method = ClassUtils.getMethod(this.mockingDetails.getReturnType(), question);
		return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(method, details));
	}

}
