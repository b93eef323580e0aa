package dev.beanwright.wiring;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

import dev.beanwright.wiring.report.Report;
import dev.beanwright.wiring.report.WiringReader;

/**
 * The wiring of an application context at one moment. Reading it creates no bean, and it
 * holds no property value.
 */
public final class Wiring {

	private final Report report;

	private Wiring(Report report) {
		this.report = report;
	}

	/**
	 * Reads the wiring of a refreshed context.
	 * @throws IllegalStateException if the context has no {@link RecordingBeanFactory}
	 */
	public static Wiring of(ApplicationContext context) {
		RecordingBeanFactory factory = recorderOf(context);
		return new Wiring(factory.withoutCreatingBeans(() -> new WiringReader(factory, context).read()));
	}

	/**
	 * Runs an application until its singletons exist, reads its wiring and destroys them.
	 * No port is opened, and no lifecycle bean, scheduled task or runner starts. Whatever
	 * beans do while they are created, such as migrating a database, still happens.
	 */
	public static Wiring inspect(SpringApplication application, String... args) {
		AtomicReference<Wiring> wiring = new AtomicReference<>();
		application.addInitializers((context) -> recorderOf(context).afterSingletons(() -> {
			wiring.set(of(context));
			throw new SpringApplication.AbandonedRunException();
		}));
		try {
			application.run(args).close();
		}
		catch (SpringApplication.AbandonedRunException ex) {
			if (wiring.get() == null) {
				throw ex;
			}
		}
		return Objects.requireNonNull(wiring.get(), "The application never created its singletons");
	}

	private static RecordingBeanFactory recorderOf(ApplicationContext context) {
		if (context instanceof ConfigurableApplicationContext configurable
				&& configurable.getBeanFactory() instanceof RecordingBeanFactory factory) {
			return factory;
		}
		throw new IllegalStateException("The wiring of this context was not recorded, because Spring Boot did not "
				+ "create it. Pass a new RecordingBeanFactory to the context's constructor.");
	}

	/** Returns every bean: the application's own first, then by group, tier and name. */
	public List<BeanWiring> beans() {
		return this.report.beans();
	}

	/** Returns the bean with this name or alias. */
	public Optional<BeanWiring> bean(String name) {
		return this.report.bean(name);
	}

	Report report() {
		return this.report;
	}

}
