/**
 * A record of who changed what.
 */
@NullMarked
package dev.beanwright.app.audit;

import org.jspecify.annotations.NullMarked;
