/**
 * The bootable application.
 */
@NullMarked
package dev.beanwright.app;

import org.jspecify.annotations.NullMarked;
