/**
 * Internal: bugs that leave an annotation without effect, or a bean without its proxy.
 */
@NullMarked
package dev.beanwright.conventions.rule.proxy;

import org.jspecify.annotations.NullMarked;
