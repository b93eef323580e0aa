/**
 * What browsers, proxies and a busy server need. These filters run before security.
 */
@NullMarked
package dev.beanwright.app.web;

import org.jspecify.annotations.NullMarked;
