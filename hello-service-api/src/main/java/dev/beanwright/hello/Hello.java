package dev.beanwright.hello;

import java.time.Instant;

/**
 * A way to greet someone. Implementations are called from several threads at once.
 */
@FunctionalInterface
public interface Hello {

	/**
	 * Greets someone, and returns once the greeting has been delivered.
	 * @throws DeliveryException to tell the caller whether and when to try again
	 */
	void sayHello(String name);

	/**
	 * Greets someone on behalf of a caller that may try again. An implementation whose
	 * receiver can drop repeats overrides this to pass the id on.
	 * @param deliveryId the same for every attempt at one greeting
	 */
	default void sayHello(String name, String deliveryId) {
		sayHello(name);
	}

	/**
	 * Greets someone on behalf of a caller that has kept the greeting for a while. An
	 * implementation whose receiver wants its time overrides this to pass that on.
	 * @param createdAt when the greeting was made, the same for every attempt
	 */
	default void sayHello(String name, String deliveryId, Instant createdAt) {
		sayHello(name, deliveryId);
	}

}
