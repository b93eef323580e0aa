/**
 * Who is calling, and what they may reach. Features add their own rules.
 */
@NullMarked
package dev.beanwright.app.security;

import org.jspecify.annotations.NullMarked;
