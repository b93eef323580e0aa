/**
 * Internal: reads XML into elements that know their lines, without fetching anything.
 */
@NullMarked
package dev.beanwright.conventions.xml;

import org.jspecify.annotations.NullMarked;
