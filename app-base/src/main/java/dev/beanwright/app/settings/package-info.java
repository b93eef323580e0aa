/**
 * Warning of settings that nothing reads.
 */
@NullMarked
package dev.beanwright.app.settings;

import org.jspecify.annotations.NullMarked;
