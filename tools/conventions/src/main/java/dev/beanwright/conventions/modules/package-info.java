/**
 * Internal: what the Maven, Gradle and Lombok files of a checkout say about its sources.
 */
@NullMarked
package dev.beanwright.conventions.modules;

import org.jspecify.annotations.NullMarked;
