/**
 * Durable background jobs, on db-scheduler.
 */
@NullMarked
package dev.beanwright.infra.job;

import org.jspecify.annotations.NullMarked;
