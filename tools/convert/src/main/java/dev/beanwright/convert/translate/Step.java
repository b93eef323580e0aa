package dev.beanwright.convert.translate;

import java.util.Set;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.read.Item;

/**
 * An element, and what becomes of it.
 *
 * @param item the element
 * @param translation its Java, unless it stays
 * @param reason why it stays, if it does
 * @param orderKeys it must keep its order with any step that shares one of these
 * @param isStatic whether its methods must not need an instance of their class
 * @param family the kind of infrastructure that its bean is a variant of, if any
 */
public record Step(Item item, @Nullable Translation translation, @Nullable String reason, Set<String> orderKeys,
		boolean isStatic, @Nullable String family) {
}
