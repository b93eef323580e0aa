package dev.beanwright.conventions.rule.injection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class SharedBuilder implements Check {

	private static final List<String> BUILDERS = List.of(
			"org.springframework.web.reactive.function.client.WebClient.Builder",
			"org.springframework.web.client.RestClient.Builder",
			"org.springframework.ai.chat.client.ChatClient.Builder", "java.net.http.HttpClient.Builder",
			"okhttp3.OkHttpClient.Builder", "retrofit2.Retrofit.Builder", "feign.Feign.Builder",
			"org.apache.http.impl.client.HttpClientBuilder",
			"org.apache.hc.client5.http.impl.classic.HttpClientBuilder");

	private static final Set<String> READING = Set.of("build", "clone", "target", "toString", "equals", "hashCode",
			"getClass");

	/** Calls that add to what the builder has, where others only replace a setting. */
	private static final Pattern ADDING = Pattern.compile("default[A-Z].*|add[A-Z].*|filters?|requestInterceptors?");

	@Override
	public void run(Project project, Reporter reporter) {
		Map<VariableDecl, Bean> singletons = new HashMap<>();
		project.choices()
			.filter((choice) -> choice.point().shape() == Shape.SINGLE && choice.chosen().size() == 1)
			.filter((choice) -> choice.chosen().get(0).isSingleton() && isBuilder(choice.point().type()))
			.filter((choice) -> !mayComeFromJar(choice.point(), choice.chosen().get(0)))
			.forEach((choice) -> singletons.put(choice.point().variable(), choice.chosen().get(0)));
		List<Change> changes = project.types()
			.stream()
			.filter((type) -> type.file().configures())
			.flatMap(TypeDecl::callables)
			.flatMap((method) -> method.calls().flatMap((call) -> changes(method, call)))
			.toList();
		changes.forEach((change) -> check(change, changes, singletons, project, reporter));
	}

	// One of the makers' own jars may have the bean that the name asks for.
	private static boolean mayComeFromJar(InjectionPoint point, Bean chosen) {
		return point.qualifiers().isEmpty() && !chosen.names().contains(point.name())
				&& point.variable().module().usesInHouseJar(point.variable().file().packageName());
	}

	private static boolean isBuilder(Type type) {
		return BUILDERS.contains(type.name())
				|| (!type.inProject() && type.name().endsWith("Builder") && BUILDERS.stream().anyMatch(type::is));
	}

	private static Stream<Change> changes(MethodDecl method, Call call) {
		return changedBy(call, method, new HashSet<>()).flatMap((value) -> Stream.ofNullable(builder(value, method)))
			.map((builder) -> new Change(method, call, builder));
	}

	/**
	 * The receiver, or the arguments that a helper of the same class goes on to change.
	 */
	private static Stream<Receiver> changedBy(Call call, MethodDecl caller, Set<VariableDecl> visited) {
		List<Receiver> arguments = call.arguments();
		if (call.receiver() != Implicit.THIS || arguments == null) {
			return READING.contains(call.name()) ? Stream.empty() : Stream.of(call.receiver());
		}
		List<Receiver> changed = new ArrayList<>();
		for (int i = 0; i < arguments.size(); i++) {
			int position = i;
			if (builder(arguments.get(i), caller) != null && BeanCall.methods(caller.owner(), call)
				.anyMatch((helper) -> changesParameter(helper, position, visited))) {
				changed.add(arguments.get(i));
			}
		}
		return changed.stream();
	}

	private static boolean changesParameter(MethodDecl helper, int position, Set<VariableDecl> visited) {
		VariableDecl parameter = helper.parameters().get(Math.min(position, helper.parameters().size() - 1));
		return visited.add(parameter) && helper.calls()
			.flatMap((call) -> changedBy(call, helper, visited))
			.anyMatch(new Body.Parameter(parameter)::equals);
	}

	/**
	 * Only the start of a chain counts: after it comes either the same builder or a copy.
	 */
	private static @Nullable Declaration builder(Receiver value, MethodDecl method) {
		if (value instanceof Call source && source.receiver() == Implicit.THIS) {
			return BeanCall.of(method, source)
				.map(BeanCall::target)
				.filter((bean) -> isBuilder(bean.returnType()))
				.orElse(null);
		}
		VariableDecl variable = (value instanceof Body.Parameter parameter) ? parameter.variable() : null;
		if (value instanceof Body.Named named) {
			variable = method.owner().field(named.name());
		}
		return (variable != null && isBuilder(variable.type())) ? variable : null;
	}

	private static void check(Change change, List<Change> all, Map<VariableDecl, Bean> singletons, Project project,
			Reporter reporter) {
		Declaration builder = change.builder();
		TypeDecl owner = change.method().owner();
		Bean shared = sharedBean(change, singletons);
		String problem = null;
		if (builder instanceof MethodDecl bean) {
			problem = (Roles.isSingleton(bean) && Roles.isProxied(owner) && !bean.isStatic())
					? "the singleton bean '" + bean.name() + "', so every other user of that bean gets the change too"
					: null;
		}
		else if (shared != null) {
			problem = "the singleton bean " + shared + ", so every other user of that bean gets the change too";
		}
		else if (((VariableDecl) builder).method() == null && outlivesCalls(builder, owner, project)
				&& recurs(change)) {
			problem = "the builder kept in '" + builder.name() + "', so the change stays for every later use";
		}
		if (problem != null) {
			boolean atStart = shared != null && Roles.runsOnce(change.method());
			long users = Collections.frequency(singletons.values(), shared);
			// A setting that each user replaces for itself reaches no other.
			boolean replacedByAll = users > 1 && users <= all.stream()
				.filter((other) -> other.call().name().equals(change.call().name())
						&& Objects.equals(shared, sharedBean(other, singletons)))
				.count();
			// The only user of a builder overwrites its own last setting or header.
			boolean alone = shared == null && builder instanceof VariableDecl
					&& owner.methods()
						.stream()
						.filter((one) -> one.body().fields().contains(builder.name()))
						.count() == 1;
			boolean adds = ADDING.matcher(change.call().name()).matches()
					&& !(alone && change.call().name().equals("defaultHeader"));
			boolean repeated = alone && change.method().parameters().isEmpty();
			reporter.add(change.method().site().at(change.call().line()), builder.name(),
					(!adds && (repeated || (atStart && replacedByAll))) ? Severity.ADVICE
							: Severity.of(adds && !(atStart && users == 1)),
					change.call().name() + "() changes " + problem + ".",
					"Work on a copy: call clone() first where the builder has it, or start from a new builder.");
		}
	}

	private static @Nullable Bean sharedBean(Change change, Map<VariableDecl, Bean> singletons) {
		Declaration builder = change.builder();
		if (singletons.containsKey(builder)) {
			return singletons.get(builder);
		}
		// A field holds what was injected only if nothing was called on it on the way
		// there.
		return builder.owner()
			.callables()
			.filter((method) -> builder instanceof VariableDecl field && field.method() == null)
			.flatMap((method) -> method.parameters()
				.stream()
				.filter((parameter) -> method.body()
					.flows()
					.getOrDefault(builder.name(), Set.of())
					.contains(parameter.name()))
				.filter((parameter) -> method.calls().noneMatch((call) -> call.name().equals("clone"))))
			.map(singletons::get)
			.filter(Objects::nonNull)
			.findFirst()
			.orElse(null);
	}

	private static boolean outlivesCalls(Declaration field, TypeDecl owner, Project project) {
		return project.isManaged(owner) && (field.isStatic() || (Roles.isSingleton(owner) && project.applications()
			.stream()
			.flatMap((application) -> application.ofType(owner.type()).stream())
			.anyMatch(Bean::isSingleton)));
	}

	/**
	 * Whether it can run again, or another bean's client is built from the same builder.
	 */
	private static boolean recurs(Change change) {
		MethodDecl method = change.method();
		String field = change.builder().name();
		// A method that puts a new builder in the field starts afresh each time.
		if (!method.body().flows().getOrDefault(field, Set.of(field)).contains(field)) {
			return false;
		}
		List<MethodDecl> entries = method.owner()
			.callables()
			.filter((entry) -> (!entry.isPrivate() || Roles.runsOnce(entry))
					&& BeanCall.withHelpers(entry).contains(method))
			.toList();
		long beansUsingIt = Roles.beanMethods(method.owner())
			.stream()
			.filter((bean) -> BeanCall.withHelpers(bean)
				.stream()
				.anyMatch((code) -> code.body().fields().contains(field)))
			.count();
		return entries.stream().anyMatch((entry) -> entry.has(Names.BEAN) ? beansUsingIt > 1 : !Roles.runsOnce(entry));
	}

	private record Change(MethodDecl method, Call call, Declaration builder) {
	}

}
