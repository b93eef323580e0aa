/**
 * Tells springdoc what it cannot see in a controller, so that the API description is
 * true.
 */
@NullMarked
package dev.beanwright.app.openapi;

import org.jspecify.annotations.NullMarked;
