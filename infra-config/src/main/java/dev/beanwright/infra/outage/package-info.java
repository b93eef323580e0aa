/**
 * Telling a database outage from a bug, and reporting it truthfully and briefly.
 */
@NullMarked
package dev.beanwright.infra.outage;

import org.jspecify.annotations.NullMarked;
