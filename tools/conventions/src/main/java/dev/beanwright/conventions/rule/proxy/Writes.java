package dev.beanwright.conventions.rule.proxy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Surroundings;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Tells whether a method changes things in several steps, so that it can be left half
 * done without its transaction.
 */
final class Writes {

	/** The methods of Spring Data, JPA and Spring JDBC that write and give a result. */
	private static final Set<String> WRITING = Set.of("save", "saveAll", "saveAndFlush", "merge", "insert", "update",
			"batchUpdate", "executeUpdate");

	/** Those that give no result, but add no write either. */
	private static final Set<String> HOUSEKEEPING = Set.of("flush", "clear", "refresh", "detach", "evict", "lock");

	/** The libraries whose work a transaction covers. */
	private static final Pattern STORES = Pattern.compile(
			"(ja(vax|karta)\\.persistence|org\\.(hibernate|jooq|mybatis|apache\\.ibatis|springframework\\.(jdbc|orm|data(?!\\.redis))))\\..*");

	private static final String JPA = "org.springframework.data.jpa.repository.";

	/** Two writes are as bad as any more. */
	private static final int SEVERAL = 2;

	/** How many calls deep a write is looked for. */
	private static final int MAX_DEPTH = 5;

	private final Map<MethodDecl, Integer> counts = new HashMap<>();

	private Writes() {
	}

	static boolean areSeveralIn(MethodDecl method) {
		return new Writes().in(method, 0) == SEVERAL;
	}

	private int in(MethodDecl method, int depth) {
		// A method that calls itself adds nothing by it.
		Integer known = (depth > MAX_DEPTH) ? Integer.valueOf(0) : this.counts.putIfAbsent(method, 0);
		int count = (known != null) ? known : count(method, depth);
		this.counts.computeIfPresent(method, (key, none) -> count);
		return count;
	}

	// Neither a failure that is swallowed nor work that is handed on would be rolled
	// back.
	private int count(MethodDecl method, int depth) {
		List<Call> writes = new ArrayList<>();
		for (Call call : method.body().calls()) {
			Surroundings around = call.surroundings();
			int count = (around.caught() || around.isWrapped() || around.isInOtherThread()) ? 0
					: behind(call, method.owner(), depth);
			if (count == SEVERAL || (count > 0 && (isRepeated(call) || !writes.stream().allMatch(call::excludes)))) {
				return SEVERAL;
			}
			if (count > 0) {
				writes.add(call);
			}
		}
		return writes.isEmpty() ? 0 : 1;
	}

	private static boolean isRepeated(Call call) {
		return call.surroundings().repeated() || call.surroundings().within().contains("forEach");
	}

	private int behind(Call call, TypeDecl caller, int depth) {
		boolean own = call.isOwn();
		if (!own && !call.reachesCollaborator()) {
			return 0;
		}
		if (!own && BeanCall.receivers(caller, call)
			.stream()
			.flatMap((type) -> BeanCall.methods(type, call))
			.anyMatch(Writes::failsAlone)) {
			return SEVERAL;
		}
		List<MethodDecl> targets = BeanCall.implementations(caller, call);
		if (targets.isEmpty()) {
			boolean writing = (call.command() && !HOUSEKEEPING.contains(call.name())) || WRITING.contains(call.name())
					|| call.surroundings().within().contains("forEach");
			return (writing
					&& (own ? caller.superclass() != null && caller.file().staticSourcesOf(call.name()).isEmpty()
							: isStore(((Body.Named) call.receiver()).type()))) ? 1 : 0;
		}
		// Another bean's transaction makes one step of all that it does.
		return targets.stream()
			.mapToInt((target) -> Math.min(in(target, depth + 1),
					(!own && Feature.TRANSACTIONS.governing(target).isPresent()) ? 1 : SEVERAL))
			.max()
			.orElse(0);
	}

	// Spring Data opens no transaction for a query that a repository declares.
	private static boolean failsAlone(MethodDecl query) {
		return query.has(JPA + "Modifying", JPA + "Lock") && Feature.TRANSACTIONS.governing(query).isEmpty();
	}

	/**
	 * The project's own types get here if a library supplies the method, as it also does
	 * for a client.
	 */
	private static boolean isStore(Type type) {
		return type.inProject()
				? type.ownDeclaration()
					.noneMatch((stub) -> stub.has("org.mapstruct.Mapper") || stub.hasLike("FeignClient|HttpExchange"))
				: STORES.matcher(type.name()).matches();
	}

}
