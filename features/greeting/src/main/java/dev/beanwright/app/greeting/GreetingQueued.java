package dev.beanwright.app.greeting;

import java.util.UUID;

/**
 * Published inside the transaction that makes a greeting pending, so that what a listener
 * writes commits with it.
 */
public record GreetingQueued(UUID id, String channel) {

}
