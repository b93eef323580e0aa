package dev.beanwright.app.audit;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/**
 * What features report to. It is always there, so they need not ask whether the log is
 * on.
 */
@Component
public class Audit {

	private final ObjectProvider<AuditLog> log;

	Audit(ObjectProvider<AuditLog> log) {
		this.log = log;
	}

	/**
	 * Reports something that has happened. Call it after the transaction has committed.
	 */
	public void report(String actor, String action, Object target) {
		this.log.ifAvailable((log) -> log.write(actor, action, target.toString()));
	}

}
