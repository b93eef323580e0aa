package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

/**
 * Tells infrastructure and entry points by their types.
 */
final class Kinds {

	/** A type belongs to the first of these that it extends. */
	private static final List<String> INFRASTRUCTURE = List.of("org.springframework.scheduling.TaskScheduler",
			"java.util.concurrent.Executor", "reactor.core.scheduler.Scheduler", "java.time.Clock",
			"javax.sql.DataSource", "org.springframework.transaction.TransactionManager",
			"org.springframework.transaction.support.TransactionTemplate", "org.springframework.jdbc.core.JdbcTemplate",
			"org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate",
			"org.springframework.jdbc.core.simple.JdbcClient", "org.springframework.cache.CacheManager",
			"org.springframework.data.redis.core.RedisTemplate",
			"org.springframework.security.crypto.password.PasswordEncoder",
			"com.fasterxml.jackson.databind.ObjectMapper", "tools.jackson.databind.ObjectMapper",
			"com.google.gson.Gson", "org.modelmapper.ModelMapper",
			"org.springframework.web.reactive.function.client.WebClient.Builder",
			"org.springframework.web.client.RestClient.Builder");

	private static final List<String> ENTRY_POINTS = List.of("org.springframework.security.web.SecurityFilterChain",
			"org.springframework.security.web.server.SecurityWebFilterChain",
			"org.springframework.web.reactive.function.client.WebClient", "org.springframework.web.client.RestClient",
			"org.springframework.web.client.RestTemplate", "java.net.http.HttpClient", "okhttp3.OkHttpClient",
			"org.springframework.batch.core.Job", "org.springframework.batch.core.job.Job", "org.quartz.JobDetail",
			"org.springframework.boot.ApplicationRunner", "org.springframework.boot.CommandLineRunner");

	private final HouseStyle style;

	Kinds(HouseStyle style) {
		this.style = style;
	}

	/** The infrastructure type that the bean is a variant of, if any. */
	Optional<String> infrastructureType(MethodDecl bean) {
		return Stream.concat(this.style.infrastructureTypes().stream(), INFRASTRUCTURE.stream())
			.filter(bean.returnType()::is)
			.findFirst();
	}

	boolean isEntryPoint(MethodDecl bean) {
		return Stream.concat(this.style.entryPointTypes().stream(), ENTRY_POINTS.stream())
			.anyMatch(bean.returnType()::is) && infrastructureType(bean).isEmpty();
	}

	boolean isInInfrastructure(MethodDecl bean) {
		return this.style.isInfrastructure(bean.owner().qualifiedName());
	}

	/**
	 * Groups beans of one class that count as one: variants, alternatives and overloads.
	 */
	List<List<MethodDecl>> group(List<MethodDecl> beans) {
		List<List<MethodDecl>> groups = new ArrayList<>();
		for (MethodDecl bean : beans) {
			groups.stream()
				.filter((group) -> group.stream().allMatch((other) -> countAsOne(bean, other)))
				.findFirst()
				.ifPresentOrElse((group) -> group.add(bean), () -> groups.add(new ArrayList<>(List.of(bean))));
		}
		return groups;
	}

	private boolean countAsOne(MethodDecl one, MethodDecl other) {
		boolean sameType = one.returnType().name().equals(other.returnType().name());
		return (infrastructureType(one).isPresent() && infrastructureType(one).equals(infrastructureType(other)))
				|| (sameType && isInInfrastructure(one) && !isEntryPoint(one))
				|| (sameType && areAlternatives(Guard.of(one), Guard.of(other)))
				|| Roles.beanNames(one).equals(Roles.beanNames(other));
	}

	private static boolean areAlternatives(Guard one, Guard other) {
		return !one.isAlways() && !other.isAlways() && one.overlap(other) == Match.NO;
	}

}
