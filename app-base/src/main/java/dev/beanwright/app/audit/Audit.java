package dev.beanwright.app.audit;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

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
	 * Reports something that has happened. Within a transaction, the entry is written
	 * once that has committed.
	 */
	public void report(String actor, String action, Object target) {
		this.log.ifAvailable((writer) -> afterCommit(() -> writer.write(actor, action, target.toString())));
	}

	private static void afterCommit(Runnable work) {
		if (!TransactionSynchronizationManager.isSynchronizationActive()) {
			work.run();
			return;
		}
		TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {

			@Override
			public void afterCommit() {
				work.run();
			}

		});
	}

}
