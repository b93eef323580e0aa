/**
 * Local accounts, their passwords and their tokens.
 */
@NullMarked
package dev.beanwright.app.account;

import org.jspecify.annotations.NullMarked;
