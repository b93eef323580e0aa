/**
 * Internal: serves the page and the endpoint, and writes the page as one file.
 */
@NullMarked
package dev.beanwright.wiring.web;

import org.jspecify.annotations.NullMarked;
