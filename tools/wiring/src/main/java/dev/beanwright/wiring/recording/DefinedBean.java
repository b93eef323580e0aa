package dev.beanwright.wiring.recording;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * A top-level or inner definition, and the container's notes on it.
 *
 * @param name its name in the report
 * @param containerName the name under which the container created it, or will
 * @param declared the definition as registered
 * @param merged the definition with its parents' settings
 * @param type its class, if known
 * @param log the notes
 * @param outer the bean that holds it
 * @param property the property of the outer bean that holds it, or null for an argument
 */
public record DefinedBean(String name, String containerName, BeanDefinition declared, RootBeanDefinition merged,
		@Nullable Class<?> type, BeanLog log, @Nullable DefinedBean outer, @Nullable String property) {
}
