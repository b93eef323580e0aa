/**
 * The contract that every greeting channel implements.
 */
@NullMarked
package dev.beanwright.hello;

import org.jspecify.annotations.NullMarked;
