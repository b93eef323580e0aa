/**
 * API: what a conversion or a comparison found.
 */
@NullMarked
package dev.beanwright.convert.report;

import org.jspecify.annotations.NullMarked;
