package dev.beanwright.conventions.rule.proxy;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Tells whether a method changes things in several steps, so that it can be left half
 * done without its transaction.
 */
final class Writes {

	/** The methods of Spring Data, JPA and Spring JDBC that write and give a result. */
	private static final Set<String> WRITING = Set.of("save", "saveAll", "saveAndFlush", "merge", "insert", "update",
			"batchUpdate", "executeUpdate");

	/** The libraries whose work a transaction covers. */
	private static final Pattern STORES = Pattern.compile(
			"(ja(vax|karta)\\.persistence|org\\.(hibernate|jooq|mybatis|apache\\.ibatis|springframework\\.(jdbc|orm|data(?!\\.redis))))\\..*");

	private Writes() {
	}

	static boolean areSeveralIn(MethodDecl method) {
		List<Call> writes = method.owner()
			.withCode()
			.methods()
			.stream()
			.filter(method::hasSignatureOf)
			.flatMap((code) -> BeanCall.withHelpers(code).stream())
			.flatMap((code) -> code.body().calls().stream().filter((call) -> isWrite(call, code.owner())))
			.toList();
		return writes.size() > 1
				|| writes.stream().anyMatch((call) -> call.repeated() || call.within().contains("forEach"));
	}

	private static boolean isWrite(Call call, TypeDecl caller) {
		return (call.command() || WRITING.contains(call.name()) || call.within().contains("forEach"))
				&& (reachesStore(call) || isInherited(call, caller));
	}

	private static boolean reachesStore(Call call) {
		return call.reachesCollaborator() && call.receiver() instanceof Body.Named field
				&& (field.type().inProject() || STORES.matcher(field.type().name()).matches());
	}

	private static boolean isInherited(Call call, TypeDecl caller) {
		return call.receiver() == Implicit.SUPER || (call.receiver() == Implicit.THIS && caller.superclass() != null
				&& BeanCall.methods(caller, call).findAny().isEmpty());
	}

}
