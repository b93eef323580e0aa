package dev.beanwright.wiring.recording;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;

/**
 * What differs between the versions of Spring that the library runs on. Classes tell the
 * version, because a repackaged jar may have lost its manifest.
 */
public final class SpringFeatures {

	/** A class that came with Spring 6.1, and so with Boot 3.2. */
	public static final String OLDEST_SUPPORTED = "org.springframework.core.task.VirtualThreadTaskExecutor";

	/** The one line that an older version gets. */
	public static final String UNSUPPORTED = "The wiring report needs Spring Boot 3.2 or newer, and is off.";

	/** Whether this is Spring 6.1 or newer. */
	public static final boolean SUPPORTED = has(OLDEST_SUPPORTED);

	/** Whether this is Spring 6.2 or newer, which has other tie-breaks than 6.1. */
	public static final boolean FALLBACKS = has("org.springframework.context.annotation.Fallback");

	/** Whether Spring Boot is on the class path. */
	public static final boolean BOOT = has("org.springframework.boot.SpringApplication");

	private SpringFeatures() {
	}

	public static boolean isFallback(BeanDefinition definition) {
		return FALLBACKS && definition.isFallback();
	}

	public static boolean isDefaultCandidate(AbstractBeanDefinition definition) {
		return !FALLBACKS || definition.isDefaultCandidate();
	}

	private static boolean has(String className) {
		return ClassUtils.isPresent(className, SpringFeatures.class.getClassLoader());
	}

}
