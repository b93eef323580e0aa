package dev.beanwright.convert.observe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Starts a Spring Boot application as its tests would: not by its {@code main} method,
 * and on a free port. The start is abandoned before any runner is called.
 */
final class BootStart extends SpringApplication {

	private static final String LOOPBACK = "127.0.0.1";

	private final RecordingBeanFactory factory;

	private final Function<GenericApplicationContext, Outcome> observer;

	private final boolean createsBeans;

	private @Nullable Outcome outcome;

	private BootStart(Class<?> application, RecordingBeanFactory factory,
			Function<GenericApplicationContext, Outcome> observer, boolean createsBeans) {
		super(application);
		this.factory = factory;
		this.observer = observer;
		this.createsBeans = createsBeans;
	}

	/**
	 * Shows the context to the observer once it has started, or once it has its
	 * definitions.
	 */
	static Outcome observe(Class<?> application, List<String> profiles, RecordingBeanFactory factory,
			boolean createsBeans, Function<GenericApplicationContext, Outcome> observer) {
		// DevTools would run the probe's main method again.
		System.setProperty("spring.devtools.restart.enabled", "false");
		BootStart start = new BootStart(application, factory, observer, createsBeans);
		start.setMainApplicationClass(application);
		start.setRegisterShutdownHook(false);
		try {
			start.run(profiles.isEmpty() ? new String[0]
					: new String[] { "--spring.profiles.active=" + String.join(",", profiles) });
		}
		catch (RuntimeException ex) {
			if (start.outcome == null) {
				throw ex;
			}
		}
		return Objects.requireNonNull(start.outcome);
	}

	@Override
	protected ConfigurableApplicationContext createApplicationContext() {
		Class<? extends ConfigurableApplicationContext> type = super.createApplicationContext().getClass();
		return BeanUtils.instantiateClass(
				Objects.requireNonNull(ClassUtils.getConstructorIfAvailable(type, DefaultListableBeanFactory.class)),
				this.factory);
	}

	@Override
	protected void postProcessApplicationContext(ConfigurableApplicationContext context) {
		super.postProcessApplicationContext(context);
		Map<String, Object> settings = new HashMap<>(Map.of("server.port", "0", "server.address", LOOPBACK));
		if (!context.getEnvironment().getProperty("management.server.port", "-1").startsWith("-")) {
			settings.putAll(Map.of("management.server.port", "0", "management.server.address", LOOPBACK));
		}
		if (!this.createsBeans) {
			settings.put("spring.docker.compose.enabled", "false");
			// This runs after the post-processors that register definitions, and before
			// all others.
			context.addBeanFactoryPostProcessor((beans) -> finish(context));
		}
		context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("probe", settings));
	}

	@Override
	protected void afterRefresh(ConfigurableApplicationContext context, ApplicationArguments arguments) {
		finish(context);
	}

	private void finish(ConfigurableApplicationContext context) {
		this.outcome = this.observer.apply((GenericApplicationContext) context);
		throw new IllegalStateException("The application has been observed, so its start ends here.");
	}

}
