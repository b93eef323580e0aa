package dev.beanwright.infra.job;

/**
 * Does the work of one queue's jobs. A job may run twice, if its process dies at the
 * wrong moment, so its work must bear a repeat.
 */
@FunctionalInterface
public interface JobHandler {

	/**
	 * Makes one attempt, outside any transaction. After an exception the job is tried
	 * again, as its queue's {@link BackOff} says.
	 * @throws JobFailure to give the reason, and to say whether and when to try again
	 */
	void run(String id);

	/**
	 * Records a failed attempt in the transaction that postpones or ends the job.
	 * @param last whether the job is given up
	 * @return true if that record is enough, so that the queue need not keep the failed
	 * job
	 */
	default boolean recordFailure(String id, String reason, boolean last) {
		return false;
	}

}
