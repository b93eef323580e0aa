/**
 * Guards a jar that Spring's ahead-of-time processing has fixed to one deployment.
 */
@NullMarked
package dev.beanwright.app.fixed;

import org.jspecify.annotations.NullMarked;
