/**
 * Internal: the properties and YAML files that an application reads.
 */
@NullMarked
package dev.beanwright.conventions.environment;

import org.jspecify.annotations.NullMarked;
