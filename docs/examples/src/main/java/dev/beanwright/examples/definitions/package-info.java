/**
 * Bean definitions, before and after a post-processor edits them.
 */
@NullMarked
package dev.beanwright.examples.definitions;

import org.jspecify.annotations.NullMarked;
