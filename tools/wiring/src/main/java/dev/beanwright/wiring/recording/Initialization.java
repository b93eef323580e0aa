package dev.beanwright.wiring.recording;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * How the post-processors met the first instance of a bean.
 *
 * @param target the class of the instance itself
 * @param proxy the proxy that they made of it
 * @param postProcessors the post-processors that were ready
 * @param inCreation the singletons that were being created, outermost first
 * @param trace the callers, if no other bean asked for it while the context was being set
 * up
 */
public record Initialization(Class<?> target, @Nullable ProxyShape proxy, List<BeanPostProcessor> postProcessors,
		List<String> inCreation, @Nullable Throwable trace) {

}
