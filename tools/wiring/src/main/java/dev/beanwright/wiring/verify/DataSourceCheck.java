package dev.beanwright.wiring.verify;

import java.util.List;
import java.util.regex.Pattern;

import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Rule;

/**
 * Asks Spring Boot's {@code DataSourceProperties} for the URL and driver of Boot's own
 * pool. That needs no connection. The class has moved between versions, hence reflection.
 */
final class DataSourceCheck {

	private static final Pattern POOL_MAKER = Pattern
		.compile("org\\.springframework\\.boot\\.[\\w.]+\\.DataSourceConfiguration\\$\\w+");

	private static final List<String> KEYS = List.of("spring.datasource.url", "spring.datasource.driver-class-name");

	private final Scene scene;

	private final List<Subject> beans;

	DataSourceCheck(Scene scene, List<Subject> beans) {
		this.scene = scene;
		this.beans = beans;
	}

	/** Checks a bound object, if it is the one that configures the pool. */
	void check(Object settings) {
		if (settings instanceof InitializingBean properties && isBoots(settings.getClass(), "DataSourceProperties")
				&& this.beans.stream().anyMatch((bean) -> isBoots(bean.type(), "PropertiesJdbcConnectionDetails"))) {
			this.beans.stream()
				.filter((bean) -> bean.maker() != null && POOL_MAKER.matcher(bean.maker().getName()).matches())
				.filter((bean) -> bean.is(DataSource.class))
				.forEach((pool) -> check(pool, properties));
		}
	}

	private static boolean isBoots(@Nullable Class<?> type, String simpleName) {
		return type != null && type.getName().startsWith("org.springframework.boot.")
				&& type.getSimpleName().equals(simpleName);
	}

	private void check(Subject pool, InitializingBean properties) {
		if (KEYS.stream().anyMatch(this.scene.variables().dependentKeys()::contains)) {
			this.scene.ledger().unverified(pool.name() + ": its URL and driver", Scene.NEEDS_VARIABLE);
		}
		else if (ask(properties, "determineUrl") == null) {
			report(pool, "needs the setting " + KEYS.get(0) + ", since there is no embedded database");
		}
		else if (!(ask(properties, "determineDriverClassName") instanceof String driver
				&& ClassUtils.isPresent(driver, this.scene.factory().getBeanClassLoader()))) {
			report(pool, "finds no JDBC driver on the class path for " + String.join(" and ", KEYS));
		}
	}

	private static @Nullable Object ask(InitializingBean properties, String question) {
		try {
			properties.afterPropertiesSet();
			return ReflectionUtils.invokeMethod(ClassUtils.getMethod(properties.getClass(), question), properties);
		}
		catch (Exception ex) {
			// This is how the class says that it has no answer.
			return null;
		}
	}

	private void report(Subject pool, String problem) {
		this.scene.ledger()
			.add(pool.name(), new Finding(Rule.INVALID_SETTING, KEYS.get(0), pool.name() + " " + problem + ".", null));
	}

}
