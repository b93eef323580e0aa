/**
 * What browsers and proxies need of every route. These filters run before security.
 */
@NullMarked
package dev.beanwright.app.web;

import org.jspecify.annotations.NullMarked;
