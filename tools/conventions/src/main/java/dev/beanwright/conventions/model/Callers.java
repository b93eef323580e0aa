package dev.beanwright.conventions.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * Follows the calls that lead to a method, as far as declared types tell. Only the files
 * on the way are parsed, so it is for the few methods that a rule already suspects.
 */
public final class Callers {

	/** How many methods are followed upwards before the search gives up. */
	private static final int MAX_METHODS = 100;

	/** The libraries' annotations that do not make anything call a method. */
	private static final Pattern PASSIVE = Pattern.compile(
			"(java\\.lang|lombok|io\\.(swagger|micrometer)|org\\.jspecify|ja(vax|karta)\\.(transaction|validation|annotation\\.security)"
					+ "|org\\.springframework\\.(transaction\\.annotation|cache|retry|resilience|security|lang))\\..*|.*\\.Async");

	/** Those by which a request, a schedule or a message calls it on the bean's proxy. */
	private static final Pattern THROUGH_PROXY = Pattern
		.compile("org\\.springframework\\..*(Scheduled|Mapping|Listener)|.*\\.ws\\.rs\\..*");

	private final Project project;

	private final Map<MethodDecl, List<Link>> links = new HashMap<>();

	Callers(Project project) {
		this.project = project;
	}

	/** The calls that may run the method. */
	public List<Link> of(MethodDecl method) {
		return this.links.computeIfAbsent(method, this::find);
	}

	private List<Link> find(MethodDecl method) {
		if (method.isConstructor()) {
			return List.of();
		}
		List<TypeDecl> family = Stream.concat(method.owner().ownHierarchy(), method.owner().subtypes().stream())
			.toList();
		return this.project.index()
			.calling(method.name(), family)
			.flatMap((user) -> user.code())
			.flatMap((caller) -> caller.callsTo(method).map((call) -> new Link(caller, call)))
			.filter((link) -> isMadeOn(link, family))
			.toList();
	}

	// The result of another call may be of any type that the file names.
	private static boolean isMadeOn(Link link, List<TypeDecl> family) {
		return link.call().receiver() instanceof Call || link.call().receiver() == Implicit.UNKNOWN
				|| BeanCall.receivers(link.caller().owner(), link.call()).stream().anyMatch(family::contains);
	}

	/** Whether anything but its own class calls the method, and so may use a proxy. */
	public boolean isCalledFromOutside(MethodDecl method) {
		return callingAnnotations(method).anyMatch(THROUGH_PROXY.asMatchPredicate())
				|| of(method).stream().anyMatch((link) -> !link.isOwn());
	}

	/** Whether anything can lead to the method. */
	public boolean isReached(MethodDecl method) {
		return above(method, (link) -> true).anyMatch((caller) -> isEntry(caller) || isNamedInText(caller.name()));
	}

	/**
	 * The methods at which control enters the code, and from which such calls lead to
	 * this one.
	 */
	public Stream<MethodDecl> entries(MethodDecl method, Predicate<Link> followed) {
		return above(method, followed).filter(this::isEntry);
	}

	/**
	 * The method and its callers, nearest first. A level is read only when it is asked
	 * for.
	 */
	private Stream<MethodDecl> above(MethodDecl method, Predicate<Link> followed) {
		Set<MethodDecl> seen = new HashSet<>(List.of(method));
		return Stream.iterate(List.of(method), (level) -> !level.isEmpty() && seen.size() < MAX_METHODS,
				(level) -> level.stream()
					.flatMap((callee) -> of(callee).stream())
					.filter(followed)
					.map(Link::caller)
					.filter(seen::add)
					.toList())
			.flatMap(List::stream);
	}

	private boolean isEntry(MethodDecl method) {
		return method.isConstructor() || method.name().equals("main")
				|| callingAnnotations(method).findAny().isPresent() || mayImplementLibrarys(method)
				|| isOffered(method);
	}

	private boolean isNamedInText(String name) {
		return this.project.unread().mentions(name) || this.project.index().has(Use.STRING, name)
				|| this.project.applications().stream().anyMatch((one) -> one.mayDefineInXml(name));
	}

	private static Stream<String> callingAnnotations(MethodDecl method) {
		return declarations(method).flatMap((declared) -> declared.mergedAnnotations().stream())
			.map(Annotation::type)
			.filter((type) -> !type.inProject())
			.map(Type::name)
			.filter(PASSIVE.asMatchPredicate().negate());
	}

	private static boolean mayImplementLibrarys(MethodDecl method) {
		return !method.owner().inheritsOnlyOwn() && method.overrides() != Match.NO
				&& declarations(method).filter((declared) -> declared.owner().inProject()).count() == 1;
	}

	private static Stream<MethodDecl> declarations(MethodDecl method) {
		return method.owner().allMethods().filter(method::hasSignatureOf);
	}

	// A class that no other code uses is there for callers that the checkout does not
	// show, unless it is a part of a web application.
	private boolean isOffered(MethodDecl method) {
		return !method.isPrivate() && !method.isProtected() && !isInWebApplication(method.module())
				&& of(method).isEmpty()
				&& method.owner()
					.methods()
					.stream()
					.filter((other) -> this.project.index().has(Use.CALL, other.name()))
					.allMatch((other) -> of(other).stream().allMatch(Link::isOwn));
	}

	private boolean isInWebApplication(BuildModule module) {
		return this.project.applications()
			.stream()
			.anyMatch((one) -> one.isWhole() && one.module().equals(module)
					&& one.annotations("Controller").findAny().isPresent());
	}

	/**
	 * One call.
	 *
	 * @param caller the method that makes it
	 * @param call the call itself
	 */
	public record Link(MethodDecl caller, Call call) {

		/** Whether an object makes it on itself. */
		public boolean isOwn() {
			return this.call.isOwn();
		}

	}

}
