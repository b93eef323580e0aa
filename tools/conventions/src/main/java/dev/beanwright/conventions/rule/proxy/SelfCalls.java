package dev.beanwright.conventions.rule.proxy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Callers;
import dev.beanwright.conventions.model.Callers.Link;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link ProxyBypassed} that follows one class's calls to its own methods.
 *
 * @param callers who calls what in the checkout
 * @param type the class
 * @param feature what its proxy would add
 */
record SelfCalls(Callers callers, TypeDecl type, Feature feature) {

	private static final String CACHEABLE = "org.springframework.cache.annotation.Cacheable";

	private static final String POST_FILTER = "org.springframework.security.access.prepost.PostFilter";

	private static final Set<String> JOINING = Set.of("REQUIRED", "SUPPORTS", "MANDATORY");

	/**
	 * The annotated methods that the class seems to call, and that could lose something
	 * by it.
	 */
	private List<MethodDecl> suspects() {
		Annotation shared = this.feature.on(this.type);
		return this.feature.usesIn(this.type)
			.filter((use) -> use instanceof MethodDecl && this.type.file().has(Use.OWN_CALL, use.name()))
			.filter((use) -> {
				Annotation own = Objects.requireNonNull(this.feature.on(use));
				return !isHarmless(own) && (shared == null || !covers(shared, own));
			})
			.map(MethodDecl.class::cast)
			.toList();
	}

	void report(Reporter reporter) {
		for (MethodDecl suspect : suspects()) {
			this.type.callables()
				.forEach((caller) -> caller.callsTo(suspect)
					.filter((call) -> call.receiver() == Implicit.THIS)
					.forEach((call) -> check(caller, call, reporter)));
		}
	}

	private void check(MethodDecl caller, Call call, Reporter reporter) {
		List<MethodDecl> targets = new ArrayList<>();
		// An override comes before the method that it replaces.
		BeanCall.methods(caller.owner(), call)
			.filter((target) -> !target.equals(caller) && targets.stream().noneMatch(target::hasSignatureOf))
			.forEachOrdered(targets::add);
		// Among overloads that take as many arguments, the one that is meant is not
		// known.
		if (targets.isEmpty() || caller.hasSignatureOf(targets.get(0)) || targets.stream()
			.anyMatch((target) -> ProxyBypassed.isOutOfReach(target)
					|| (ProxyBypassed.isHiddenFromOldSpring(target, this.feature) && this.feature.on(target) != null)
					|| this.feature.governing(target).isEmpty())) {
			return;
		}
		Annotation skipped = this.feature.governing(targets.get(0)).orElseThrow();
		Link link = new Link(caller, call);
		if (isHarmless(skipped) || handlesCache(caller)) {
			return;
		}
		boolean joins = this.feature == Feature.TRANSACTIONS && JOINING.contains(propagation(skipped));
		entriesWithout(skipped, link).findFirst()
			.ifPresent((entry) -> reporter.add(caller.site().at(call.line()), call.name(),
					harm(link, targets.get(0), skipped),
					"This call to " + call.name() + "() does not go through the proxy, so its " + skipped
							+ " is skipped."
							+ ((joins && !entry.equals(caller))
									? " No transaction is open when " + entry + "() leads here." : ""),
					"Move " + call.name() + "() to another bean and call it there"
							+ (awaitsCommit(link) ? " after the commit" : "")
							+ (joins ? ", or start the transaction in " + caller.name() + "()." : ".")));
	}

	private Severity harm(Link link, MethodDecl target, Annotation skipped) {
		// Behind an entry, code often means to do what its user may not ask for directly.
		if (this.feature.checksAccess()) {
			return (link.caller().has(Names.REQUEST_MAPPING) || skipped.is(POST_FILTER)) ? Severity.WARNING
					: Severity.ADVICE;
		}
		if (awaitsCommit(link)) {
			return Severity.ADVICE;
		}
		// Whoever calls a method that only hands its work on does not mean to wait.
		List<Call> calls = link.caller().body().calls();
		boolean handsOn = this.feature == Feature.ASYNC && link.caller().isPublic()
				&& link.call().equals(calls.get(calls.size() - 1));
		return (handsOn && needsThread(target)) ? Severity.WARNING : harm(target, skipped);
	}

	// Another thread would not see what the caller's transaction has written so far.
	private boolean awaitsCommit(Link link) {
		return this.feature == Feature.ASYNC && Feature.TRANSACTIONS.governing(link.caller()).isPresent();
	}

	/** What it costs that a method runs without its annotation. */
	Severity harm(MethodDecl method, Annotation skipped) {
		boolean separate = propagation(skipped).equals("REQUIRES_NEW");
		boolean matters = switch (this.feature) {
			case TRANSACTIONS ->
				!isHarmless(skipped) && (Writes.areSeveralIn(method) || (separate && joinsAnother(method)));
			case ASYNC -> needsThread(method);
			default -> true;
		};
		// A class may well mean to do without the thread, the cache or the separate
		// transaction that other classes get.
		boolean optional = this.feature == Feature.ASYNC || separate || skipped.is(CACHEABLE);
		boolean meant = optional && !ProxyBypassed.isOutOfReach(method) && this.callers.isCalledFromOutside(method);
		return (matters && !meant) ? Severity.WARNING : Severity.ADVICE;
	}

	private boolean joinsAnother(MethodDecl method) {
		return this.callers.of(method)
			.stream()
			.anyMatch((link) -> link.isOwn() && this.feature.governing(link.caller()).isPresent());
	}

	/** Whether nobody waits for its result, and it starts no thread of its own. */
	private static boolean needsThread(MethodDecl method) {
		return method.returnType().name().equals("void")
				&& method.calls().noneMatch((call) -> call.surroundings().isInOtherThread());
	}

	// A caller that works on the cache itself, as a refresh does, means to get past it.
	private boolean handlesCache(MethodDecl caller) {
		return this.feature == Feature.CACHING && BeanCall.withHelpers(caller)
			.stream()
			.flatMap((code) -> code.body().fields().stream())
			.flatMap((name) -> Stream.ofNullable(caller.owner().field(name)))
			.anyMatch((field) -> field.type().name().startsWith("org.springframework.cache.")
					|| field.type().is("org.springframework.cache.CacheManager"));
	}

	// Reading needs no transaction of its own.
	private boolean isHarmless(Annotation skipped) {
		return this.feature == Feature.TRANSACTIONS && (skipped.isTrue("readOnly")
				|| !Set.of("REQUIRED", "REQUIRES_NEW", "NESTED").contains(propagation(skipped)));
	}

	/** Whether the method is called, but never without what the annotation asks for. */
	boolean isAlwaysCalledUnder(MethodDecl method, Annotation wanted) {
		List<Link> links = this.callers.of(method);
		return !links.isEmpty() && links.stream()
			.allMatch(
					(link) -> (link.isOwn() || !method.isFinal()) && entriesWithout(wanted, link).findAny().isEmpty());
	}

	/**
	 * Where control can come from, and reach the call without what the annotation asks
	 * for.
	 */
	private Stream<MethodDecl> entriesWithout(Annotation wanted, Link link) {
		Predicate<Link> open = (step) -> !isUnder(step, wanted);
		return !open.test(link) ? Stream.empty() : this.callers.entries(link.caller(), open).filter(this::wouldGain);
	}

	// Only a request has a user to check, and a schedule has a thread of its own.
	private boolean wouldGain(MethodDecl entry) {
		if (entry.has(Names.SCHEDULED)) {
			return this.feature != Feature.ASYNC && !this.feature.checksAccess();
		}
		return !this.feature.checksAccess() || entry.owner().has(Names.CONTROLLER);
	}

	private boolean isUnder(Link link, Annotation wanted) {
		if (this.feature == Feature.TRANSACTIONS && link.call().surroundings().isWrapped()) {
			return true;
		}
		return !link.caller().isPrivate() && Feature.proxied()
			.filter(this.feature::goesWith)
			.flatMap((one) -> one.governing(link.caller()).stream())
			.anyMatch((own) -> covers(own, wanted));
	}

	private boolean covers(Annotation own, Annotation wanted) {
		// A caller with a cache or a check of its own has made its own choice.
		if (this.feature != Feature.TRANSACTIONS) {
			return true;
		}
		return JOINING.contains(propagation(wanted)) ? !propagation(own).matches("NOT_SUPPORTED|NEVER")
				: propagation(own).equals(propagation(wanted));
	}

	private String propagation(Annotation annotation) {
		String attribute = annotation.type().name().startsWith("org.springframework.") ? "propagation" : "value";
		return annotation.constants(attribute)
			.stream()
			.filter((value) -> this.feature == Feature.TRANSACTIONS)
			.findFirst()
			.orElse("REQUIRED");
	}

}
