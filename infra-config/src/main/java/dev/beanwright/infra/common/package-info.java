/**
 * Small common beans that several features use. Import the ones you need.
 */
@NullMarked
package dev.beanwright.infra.common;

import org.jspecify.annotations.NullMarked;
