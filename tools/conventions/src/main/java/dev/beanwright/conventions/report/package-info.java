/**
 * API: the result of a check, and the formats that it is written in.
 */
@NullMarked
package dev.beanwright.conventions.report;

import org.jspecify.annotations.NullMarked;
