/**
 * What the jar can do from the command line, besides serving.
 */
@NullMarked
package dev.beanwright.app.command;

import org.jspecify.annotations.NullMarked;
