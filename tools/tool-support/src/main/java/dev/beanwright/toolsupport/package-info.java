/**
 * Internal: what the tools share. It uses only the JDK, because it joins the class path
 * of the applications that they examine.
 */
@NullMarked
package dev.beanwright.toolsupport;

import org.jspecify.annotations.NullMarked;
