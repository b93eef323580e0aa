/**
 * Internal: bugs in Spring XML.
 */
@NullMarked
package dev.beanwright.conventions.rule.xml;

import org.jspecify.annotations.NullMarked;
