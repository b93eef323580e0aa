package dev.beanwright.conventions.rule.definition;

import java.util.List;

import dev.beanwright.conventions.model.Callers.Link;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;

/**
 * The part of {@link InvalidDefinition} that reads the methods which Spring itself calls.
 */
final class Callbacks {

	private static final String LISTENER = "org.springframework.context.event.EventListener";

	private static final String AFTER_TRANSACTION = "org.springframework.transaction.event.TransactionalEventListener";

	private Callbacks() {
	}

	static void check(MethodDecl method, Project project, Reporter reporter) {
		checkLifeCycle(method, reporter);
		checkListener(method, reporter);
		checkAsync(method, project, reporter);
	}

	private static void checkLifeCycle(MethodDecl method, Reporter reporter) {
		boolean callback = method.has(Names.JAKARTA_POST_CONSTRUCT, "jakarta.annotation.PreDestroy")
				|| (Roles.readsJavax(method) && method.has(Names.JAVAX_POST_CONSTRUCT, "javax.annotation.PreDestroy"));
		if (callback && !method.parameters().isEmpty()) {
			reporter.add(method.site(), "parameters", true,
					"Spring refuses the life-cycle method " + method.name() + "(), because it has parameters.",
					"Take them through the constructor.");
		}
	}

	private static void checkListener(MethodDecl method, Reporter reporter) {
		Annotation listener = method.annotation(LISTENER, AFTER_TRANSACTION);
		if (listener == null || !method.annotations().contains(listener)) {
			return;
		}
		if (method.parameters().size() > 1
				|| (method.parameters().isEmpty() && listener.values("value", "classes").isEmpty())) {
			reporter.add(method.site(), "event", true,
					"Spring refuses the listener " + method.name() + "(), which does not take exactly one event.",
					"Give it the event as its only parameter.");
		}
		Annotation transactional = method.annotation("org.springframework.transaction.annotation.Transactional");
		if (listener.is(AFTER_TRANSACTION) && transactional != null
				&& !listener.constants("phase").contains("BEFORE_COMMIT")
				&& transactional.constants("propagation")
					.stream()
					.noneMatch((kind) -> kind.matches("REQUIRES_NEW|NOT_SUPPORTED"))
				&& method.module().hasSpringFrom(6, 2)) {
			reporter.add(method.site(), "transaction", true, "Spring refuses @Transactional on " + method.name()
					+ "(), which runs when the transaction is over.", "Set propagation = REQUIRES_NEW.");
		}
	}

	private static void checkAsync(MethodDecl method, Project project, Reporter reporter) {
		Type result = method.returnType();
		boolean plain = result.inProject()
				|| result.name().matches("[a-z]+(?<!void)|java\\.(lang\\.(?!Void|Object)|util\\.)[A-Z]\\w*");
		if (method.has("org.springframework.scheduling.annotation.Async") && !method.isPrivate() && plain
				&& !result.is("java.util.concurrent.Future")) {
			// Other rules report a call that misses the proxy, and a null that nobody
			// reads does no harm.
			boolean fails = method.module().followsSpringFrom(6);
			List<Link> links = project.callers().of(method);
			boolean harms = links.isEmpty() ? fails
					: links.stream().anyMatch((link) -> !link.isOwn() && (fails || !link.call().command()));
			reporter.add(method.site(), "result", harms ? Severity.WARNING : Severity.ADVICE,
					"The @Async method " + method.name() + "() returns " + result
							+ ", so a call through the proxy fails, or gets null before Spring 6.",
					"Return a CompletableFuture, or nothing.");
		}
	}

}
