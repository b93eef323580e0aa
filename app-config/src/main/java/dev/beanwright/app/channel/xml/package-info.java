/**
 * The channel and the blocked names that are defined in XML.
 */
@NullMarked
package dev.beanwright.app.channel.xml;

import org.jspecify.annotations.NullMarked;
