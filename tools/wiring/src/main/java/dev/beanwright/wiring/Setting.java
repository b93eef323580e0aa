package dev.beanwright.wiring;

import java.util.List;

import org.jspecify.annotations.Nullable;

/**
 * A key that a bean reads, and where its value comes from.
 *
 * @param key the key; {@code *} stands for any key of a map
 * @param point the field or parameter with {@code @Value}, or
 * {@code @ConfigurationProperties}
 * @param source the property source that won, unless none has the key
 * @param overridden the other sources that have it, strongest first
 */
public record Setting(String key, String point, @Nullable String source, List<String> overridden) {

}
