/**
 * Bearer tokens that an outside OAuth2 server vouches for.
 */
@NullMarked
package dev.beanwright.app.iam;

import org.jspecify.annotations.NullMarked;
