/**
 * Brings the XML definitions into a Java-configured application.
 */
@NullMarked
package dev.beanwright.legacy.config;

import org.jspecify.annotations.NullMarked;
