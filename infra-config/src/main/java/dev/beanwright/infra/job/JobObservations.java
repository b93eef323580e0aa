package dev.beanwright.infra.job;

import java.util.HashMap;
import java.util.Map;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.transport.ReceiverContext;
import io.micrometer.observation.transport.SenderContext;

/**
 * Observes a queue as Micrometer observes any messaging. That times each attempt, and
 * runs it in the trace of the request that added the job.
 */
record JobObservations(String queue, ObservationRegistry registry) {

	JobData added() {
		Map<String, String> headers = new HashMap<>();
		SenderContext<Map<String, String>> context = new SenderContext<>(
				(carrier, name, value) -> headers.put(name, value));
		context.setCarrier(headers);
		observation("hello.jobs.added", context).start().stop();
		return new JobData(headers.getOrDefault(JobData.TRACEPARENT, ""), "");
	}

	Observation attempt(JobData data) {
		ReceiverContext<JobData> context = new ReceiverContext<>((job,
				name) -> (JobData.TRACEPARENT.equals(name) && !job.traceparent().isEmpty()) ? job.traceparent() : null);
		context.setCarrier(data);
		return observation("hello.jobs.attempts", context).lowCardinalityKeyValue("outcome", "postponed").start();
	}

	private Observation observation(String name, Observation.Context context) {
		return Observation.createNotStarted(name, () -> context, this.registry)
			.lowCardinalityKeyValue("queue", this.queue);
	}

}
