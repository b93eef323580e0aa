/**
 * Opens the wiring report to admins, and adds the command {@code why}.
 */
@NullMarked
package dev.beanwright.app.wiring;

import org.jspecify.annotations.NullMarked;
