package dev.beanwright.hello;

/**
 * A way to greet someone. Implementations are called from several threads at once.
 */
@FunctionalInterface
public interface Hello {

	/**
	 * Greets someone, and returns once the greeting has been delivered.
	 */
	void sayHello(String name);

}
