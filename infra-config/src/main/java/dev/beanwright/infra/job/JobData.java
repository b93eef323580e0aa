package dev.beanwright.infra.job;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

import com.github.kagkarlsson.scheduler.serializer.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * What is stored with a job, as two lines of text. Java's serialization, which
 * db-scheduler would use, ties rows to classes.
 *
 * @param traceparent the W3C trace context of whoever added the job, or an empty string
 * @param failure the reason of its latest failed attempt, or an empty string
 */
record JobData(String traceparent, String failure) {

	static final String TRACEPARENT = "traceparent";

	static final Serializer AS_TEXT = new Serializer() {

		@Override
		public byte @Nullable [] serialize(@Nullable Object data) {
			return (data instanceof JobData job)
					? (job.traceparent + "\n" + job.failure).getBytes(StandardCharsets.UTF_8) : null;
		}

		@Override
		public <T> @Nullable T deserialize(Class<T> type, byte @Nullable [] stored) {
			return (type == JobData.class) ? type.cast(of(stored)) : null;
		}

	};

	static JobData of(byte @Nullable [] stored) {
		String[] lines = new String(Objects.requireNonNullElse(stored, new byte[0]), StandardCharsets.UTF_8).split("\n",
				2);
		return new JobData(lines[0], (lines.length > 1) ? lines[1] : "");
	}

}
