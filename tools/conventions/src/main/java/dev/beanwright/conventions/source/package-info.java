/**
 * Internal, but for {@code CannotCheckException}: finds and decodes the files of a
 * checkout.
 */
@NullMarked
package dev.beanwright.conventions.source;

import org.jspecify.annotations.NullMarked;
