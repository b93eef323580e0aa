package dev.beanwright.infra.job;

import java.util.List;

import javax.sql.DataSource;

import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/**
 * Lets an operator list the jobs that have failed for good, and retry or remove them.
 */
@ConditionalOnClass(name = "org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint")
@WebEndpoint(id = "jobs")
class FailedJobsEndpoint {

	private static final int MAX_LISTED = 500;

	private final JobTable table;

	FailedJobsEndpoint(DataSource dataSource) {
		this.table = new JobTable(dataSource);
	}

	@ReadOperation
	List<JobTable.FailedJob> list() {
		return this.table.findFailed(MAX_LISTED);
	}

	@WriteOperation
	WebEndpointResponse<Void> retry(@Selector String queue, @Selector String id) {
		return answer(this.table.retryFailed(queue, id));
	}

	@DeleteOperation
	WebEndpointResponse<Void> remove(@Selector String queue, @Selector String id) {
		return answer(this.table.removeFailed(queue, id));
	}

	private static WebEndpointResponse<Void> answer(boolean found) {
		return new WebEndpointResponse<>(
				found ? WebEndpointResponse.STATUS_NO_CONTENT : WebEndpointResponse.STATUS_NOT_FOUND);
	}

}
