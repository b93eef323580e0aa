package dev.beanwright.conventions.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

final class SharedBuilder implements Check {

	private static final List<String> BUILDERS = List.of(
			"org.springframework.web.reactive.function.client.WebClient.Builder",
			"org.springframework.web.client.RestClient.Builder",
			"org.springframework.ai.chat.client.ChatClient.Builder", "java.net.http.HttpClient.Builder",
			"okhttp3.OkHttpClient.Builder", "retrofit2.Retrofit.Builder", "feign.Feign.Builder",
			"org.apache.http.impl.client.HttpClientBuilder",
			"org.apache.hc.client5.http.impl.classic.HttpClientBuilder");

	private static final Set<String> READING = Set.of("build", "clone", "target", "toString", "equals", "hashCode",
			"getClass");

	@Override
	public void run(Project project, Findings findings) {
		Map<VariableDecl, Bean> singletons = new HashMap<>();
		project.applications()
			.stream()
			.flatMap((application) -> application.choices().stream())
			.filter((choice) -> choice.point().shape() == Shape.SINGLE && choice.chosen().size() == 1)
			.filter((choice) -> choice.chosen().get(0).isSingleton() && isBuilder(choice.point().type()))
			.forEach((choice) -> singletons.put(choice.point().variable(), choice.chosen().get(0)));
		for (TypeDecl type : project.types()) {
			List<Change> changes = Stream.concat(type.constructors().stream(), type.methods().stream())
				.flatMap((method) -> method.body().calls().stream().flatMap((call) -> change(method, call).stream()))
				.toList();
			changes.forEach((change) -> check(change, singletons, project, findings));
		}
	}

	private static boolean isBuilder(Type type) {
		return BUILDERS.contains(type.name())
				|| (!type.inProject() && type.name().endsWith("Builder") && BUILDERS.stream().anyMatch(type::is));
	}

	/**
	 * The first call of a chain decides: after it comes either the same builder or a
	 * copy.
	 */
	private static Optional<Change> change(MethodDecl method, Call call) {
		Declaration builder = null;
		if (call.receiver() instanceof Body.Parameter parameter) {
			builder = parameter.variable();
		}
		else if (call.receiver() instanceof Body.Named named) {
			builder = method.owner().field(named.name());
		}
		else if (call.receiver() instanceof Call source && source.receiver() == Implicit.THIS) {
			builder = BeanCall.of(method, source).map(BeanCall::target).orElse(null);
		}
		if (builder == null || READING.contains(call.name())) {
			return Optional.empty();
		}
		Type type = (builder instanceof VariableDecl variable) ? variable.type() : ((MethodDecl) builder).returnType();
		return isBuilder(type) ? Optional.of(new Change(method, call, builder)) : Optional.empty();
	}

	private static void check(Change change, Map<VariableDecl, Bean> singletons, Project project, Findings findings) {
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
			findings.add(change.method().site().at(change.call().line()), builder.name(), true,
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
		return Stream.concat(builder.owner().constructors().stream(), builder.owner().methods().stream())
			.filter((method) -> builder instanceof VariableDecl field && field.method() == null)
			.flatMap((method) -> method.parameters()
				.stream()
				.filter((parameter) -> method.body()
					.flows()
					.getOrDefault(builder.name(), Set.of())
					.contains(parameter.name()))
				.filter((parameter) -> method.body().calls().stream().noneMatch((call) -> call.name().equals("clone"))))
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
		List<MethodDecl> entries = Stream
			.concat(method.owner().constructors().stream(), method.owner().methods().stream())
			.filter((entry) -> (!entry.isPrivate() || runsOnce(entry)) && BeanCall.withHelpers(entry).contains(method))
			.toList();
		long beansUsingIt = Roles.beanMethods(method.owner())
			.stream()
			.filter((bean) -> BeanCall.withHelpers(bean)
				.stream()
				.anyMatch((code) -> code.body().fields().contains(field)))
			.count();
		return entries.stream().anyMatch((entry) -> entry.has(Names.BEAN) ? beansUsingIt > 1 : !runsOnce(entry));
	}

	private static boolean runsOnce(MethodDecl method) {
		return method.isConstructor() || method.has(Names.BEAN) || InjectionPoints.marker(method) != null
				|| method.name().equals("afterPropertiesSet")
				|| method.has("jakarta.annotation.PostConstruct", "javax.annotation.PostConstruct");
	}

	private record Change(MethodDecl method, Call call, Declaration builder) {
	}

}
