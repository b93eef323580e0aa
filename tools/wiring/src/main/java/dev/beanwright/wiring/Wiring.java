package dev.beanwright.wiring;

import java.util.List;
import java.util.Optional;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;

import dev.beanwright.wiring.boot.Inspection;
import dev.beanwright.wiring.report.Report;

/**
 * The wiring of an application context and its parents at one moment. Reading it creates
 * no bean, and it holds no property value.
 */
public final class Wiring {

	private final Report report;

	private Wiring(Report report) {
		this.report = report;
	}

	/**
	 * Reads the wiring of a refreshed context. If the context has no
	 * {@link RecordingBeanFactory}, nobody saw the injections happen, and every point
	 * holds a forecast.
	 * @throws IllegalStateException if the context does not show its definitions
	 */
	public static Wiring of(ApplicationContext context) {
		return new Wiring(Report.of(context));
	}

	/**
	 * Runs an application until its singletons exist, reads its wiring and destroys them.
	 * No port is opened, and no lifecycle bean, scheduled task or runner starts. Whatever
	 * beans do while they are created, such as migrating a database, still happens.
	 */
	public static Wiring inspect(SpringApplication application, String... args) {
		return new Wiring(new Inspection(application).run(args));
	}

	/** Returns every bean: the application's own first, then by group, tier and name. */
	public List<BeanWiring> beans() {
		return this.report.beans();
	}

	/** Returns the bean with this name or alias. */
	public Optional<BeanWiring> bean(String name) {
		return this.report.bean(name);
	}

	/** Returns the definitions that were kept out, the application's own first. */
	public List<Absence> absent() {
		return this.report.absent();
	}

	/**
	 * Returns what could have given a bean of this name or type. That includes classes
	 * with no stereotype, so it may search the class path.
	 */
	public List<Absence> absent(String nameOrType) {
		return this.report.absent(nameOrType);
	}

	Report report() {
		return this.report;
	}

}
