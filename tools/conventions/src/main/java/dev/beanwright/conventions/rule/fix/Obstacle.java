package dev.beanwright.conventions.rule.fix;

/**
 * Why a fix is not certain to leave the application the same. The message completes
 * "because".
 */
final class Obstacle extends Exception {

	Obstacle(String reason) {
		super(reason, null, false, false);
	}

	static void when(boolean holds, String reason) throws Obstacle {
		if (holds) {
			throw new Obstacle(reason);
		}
	}

}
