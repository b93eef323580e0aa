package dev.beanwright.conventions.rule.proxy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link ProxyBypassed} that follows one class's calls to its own methods.
 */
final class SelfCalls {

	private static final String CACHEABLE = "org.springframework.cache.annotation.Cacheable";

	private static final Set<String> JOINING = Set.of("REQUIRED", "SUPPORTS", "MANDATORY");

	/**
	 * The JDK's methods that run a lambda as it is. Any other may open a transaction for
	 * it.
	 */
	private static final Set<String> RUN_PLAINLY = Set.of("forEach", "forEachOrdered", "map", "flatMap", "filter",
			"peek", "ifPresent", "ifPresentOrElse", "orElseGet", "computeIfAbsent", "submit", "runAsync",
			"supplyAsync");

	/** How many methods are followed upwards before the transaction counts as absent. */
	private static final int MAX_CALLERS = 50;

	private final Project project;

	private final TypeIndex index;

	private final TypeDecl type;

	private final Feature feature;

	SelfCalls(Project project, TypeDecl type, Feature feature) {
		this.project = project;
		this.index = project.index();
		this.type = type;
		this.feature = feature;
	}

	/**
	 * The annotated methods that the class seems to call, and that could lose something
	 * by it.
	 */
	Set<String> suspects() {
		Annotation shared = this.feature.on(this.type);
		return this.feature.usesIn(this.type)
			.filter((use) -> use instanceof MethodDecl && this.type.file().has(Use.OWN_CALL, use.name()))
			.filter((use) -> {
				Annotation own = Objects.requireNonNull(this.feature.on(use));
				return !isHarmless(own) && (shared == null || !covers(shared, own));
			})
			.map(Declaration::name)
			.collect(Collectors.toSet());
	}

	void report(Reporter reporter) {
		Set<String> names = suspects();
		if (names.isEmpty()) {
			return;
		}
		for (MethodDecl caller : this.type.withCode().callables().toList()) {
			caller.body()
				.calls()
				.stream()
				.filter((call) -> call.receiver() == Implicit.THIS && names.contains(call.name()))
				.forEach((call) -> check(caller, call, reporter));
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
		if (!isHarmless(skipped) && !handlesCache(caller) && !isUnder(caller, call, skipped, new HashSet<>())) {
			reporter.add(caller.site().at(call.line()), call.name(), harm(caller, call, targets.get(0), skipped),
					"This call to " + call.name() + "() does not go through the proxy, so its " + skipped
							+ " is skipped.",
					"Move " + call.name() + "() to another bean and call it there"
							+ ((this.feature == Feature.TRANSACTIONS && JOINING.contains(propagation(skipped)))
									? ", or start the transaction in " + caller.name() + "()." : "."));
		}
	}

	private Severity harm(MethodDecl caller, Call call, MethodDecl target, Annotation skipped) {
		// Whoever calls a method that only hands its work on does not mean to wait.
		List<Call> calls = caller.body().calls();
		boolean handsOn = this.feature == Feature.ASYNC && caller.isPublic() && !caller.has(Names.SCHEDULED)
				&& call.equals(calls.get(calls.size() - 1));
		Severity harm = handsOn ? Severity.WARNING : harm(target, skipped);
		return (harm == Severity.ADVICE || this.project.isDead(caller)) ? Severity.ADVICE : harm;
	}

	/** What it costs that a method runs without its annotation. */
	Severity harm(MethodDecl method, Annotation skipped) {
		if (this.feature == Feature.TRANSACTIONS && !propagation(skipped).equals("REQUIRES_NEW")) {
			return Writes.areSeveralIn(method) ? Severity.WARNING : Severity.ADVICE;
		}
		// A class may well mean to do without the thread, the cache or the separate
		// transaction that other classes get.
		boolean optional = this.feature == Feature.ASYNC || this.feature == Feature.TRANSACTIONS
				|| skipped.is(CACHEABLE);
		return (optional && !ProxyBypassed.isOutOfReach(method) && isCalledFromOutside(method)) ? Severity.ADVICE
				: Severity.WARNING;
	}

	/** Whether Spring calls the method, or a class that names its type may. */
	boolean isCalledFromOutside(MethodDecl method) {
		Set<SourceFile> users = Stream.concat(this.type.ownHierarchy(), this.type.subtypes().stream())
			.flatMap((named) -> this.index.files(Use.NAME, named.name()))
			.filter((file) -> !file.equals(this.type.file().source()))
			.collect(Collectors.toSet());
		return isEntryPoint(method) || this.index.files(Use.CALL, method.name()).anyMatch(users::contains);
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
		return this.feature == Feature.TRANSACTIONS && !propagation(skipped).equals("REQUIRES_NEW")
				&& (skipped.isTrue("readOnly") || !Set.of("REQUIRED", "NESTED").contains(propagation(skipped)));
	}

	/**
	 * Whether the class calls the method, and always with what the annotation asks for.
	 */
	boolean isAlwaysCalledUnder(MethodDecl method, Annotation wanted) {
		return this.type.file().has(Use.OWN_CALL, method.name())
				&& !(method.isFinal() && method.isPublic() && this.index.has(Use.CALL, method.name()))
				&& isOnlyCalledUnder(method, wanted, new HashSet<>());
	}

	private boolean isOnlyCalledUnder(MethodDecl method, Annotation wanted, Set<MethodDecl> visiting) {
		if (!visiting.add(method)) {
			return true;
		}
		List<Boolean> calls = method.owner()
			.withCode()
			.callables()
			.filter((caller) -> !caller.hasSignatureOf(method))
			.flatMap((caller) -> caller.body()
				.calls()
				.stream()
				.filter((call) -> call.receiver() == Implicit.THIS && call.mayMean(method))
				.map((call) -> isUnder(caller, call, wanted, visiting)))
			.toList();
		// A subclass may be what calls a protected helper.
		return calls.isEmpty() ? method.isProtected() || isOnlyEnteredUnder(method, wanted, visiting)
				: !calls.contains(false);
	}

	/**
	 * Whether other classes call the method, and always in a transaction or after a check
	 * of their own.
	 */
	private boolean isOnlyEnteredUnder(MethodDecl method, Annotation wanted, Set<MethodDecl> visiting) {
		if (!(this.feature.checksAccess()
				|| (this.feature == Feature.TRANSACTIONS && JOINING.contains(propagation(wanted))))
				|| method.isPrivate() || method.isConstructor() || visiting.size() > MAX_CALLERS || isEntryPoint(method)
				|| Feature.ASYNC.on(method) != null
				|| method.has(Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT)) {
			return false;
		}
		List<TypeDecl> contracts = method.owner().ownHierarchy().toList();
		List<Map.Entry<MethodDecl, Call>> calls = this.index.using(Use.CALL, method.name())
			.filter((user) -> contracts.stream().anyMatch((contract) -> user.file().has(Use.NAME, contract.name())))
			.flatMap((user) -> user.withCode().callables())
			.flatMap((caller) -> caller.body()
				.calls()
				.stream()
				.filter((call) -> call.mayMean(method) && BeanCall.receivers(caller.owner(), call)
					.stream()
					.anyMatch((receiver) -> method.owner().type().is(receiver.qualifiedName())))
				.map((call) -> Map.entry(caller, call)))
			.toList();
		// An entry without a check, which only other services use, is usually made for
		// them.
		return (!calls.isEmpty() || (this.feature.checksAccess() && !method.owner().has(Names.CONTROLLER)))
				&& calls.stream()
					.filter((call) -> !this.feature.checksAccess() || call.getKey().owner().has(Names.CONTROLLER))
					.allMatch((call) -> isUnder(call.getKey(), call.getValue(), wanted, visiting));
	}

	/** Whether a request, a schedule or a message calls it. */
	private static boolean isEntryPoint(MethodDecl method) {
		return method.mergedAnnotations()
			.stream()
			.map(Annotation::type)
			.anyMatch((type) -> !type.inProject() && type.simpleName().matches("Scheduled|Path|.*(Mapping|Listener)"));
	}

	private boolean isUnder(MethodDecl caller, Call call, Annotation wanted, Set<MethodDecl> visiting) {
		if (this.feature == Feature.TRANSACTIONS && !RUN_PLAINLY.containsAll(call.within())) {
			return true;
		}
		// No user is there to be checked, so the proxy would refuse such a call.
		if (this.feature.checksAccess()
				&& caller.has(Names.SCHEDULED, Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT)) {
			return true;
		}
		Optional<Annotation> own = this.feature.governing(caller).filter((annotation) -> !caller.isPrivate());
		return own.isPresent() ? covers(own.get(), wanted) : isOnlyCalledUnder(caller, wanted, visiting);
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
