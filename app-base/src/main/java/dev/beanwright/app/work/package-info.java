/**
 * What a service can count on: a clock, jobs, periodic tasks and idempotent requests.
 */
@NullMarked
package dev.beanwright.app.work;

import org.jspecify.annotations.NullMarked;
