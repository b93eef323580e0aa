/**
 * Internal: serves the page.
 */
@NullMarked
package dev.beanwright.wiring.web;

import org.jspecify.annotations.NullMarked;
