/**
 * The rules that a name must pass.
 */
@NullMarked
package dev.beanwright.app.greeting.name;

import org.jspecify.annotations.NullMarked;
