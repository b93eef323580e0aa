package dev.beanwright.convert.observe;

import java.io.Serializable;

/**
 * How an attempt to start a form ended.
 */
public sealed interface Outcome extends Serializable permits Observation, Survey, Outcome.Failure {

	/**
	 * The form did not start.
	 *
	 * @param message why not
	 * @param tried false if the fault is in what the user asked for
	 */
	record Failure(String message, boolean tried) implements Outcome {
	}

}
