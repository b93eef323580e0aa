/**
 * Settings files as people save them, and reports on those that cannot be used.
 */
@NullMarked
package dev.beanwright.infra.settings;

import org.jspecify.annotations.NullMarked;
