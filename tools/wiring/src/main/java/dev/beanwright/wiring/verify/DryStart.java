package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinitionVisitor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;

import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.recording.Recorder;

/**
 * Takes one application up to its bean definitions, and no further.
 */
public final class DryStart implements ApplicationListener<SpringApplicationEvent>, Ordered {

	/** Why there is no dry run of a {@code SpringApplicationBuilder}'s hierarchy. */
	public static final String HAS_PARENT = "it starts a parent context, whose beans its child would need";

	// Set between the last listener to the environment and the creation of the context,
	// so that a context which such a listener starts, as Spring Cloud does, is real.
	private static final ThreadLocal<Boolean> contextIsNext = new ThreadLocal<>();

	private final Map<String, Set<String>> texts = new LinkedHashMap<>();

	private final SpringApplication application;

	private final BiConsumer<DryStart, ConfigurableApplicationContext> whenDefined;

	private @Nullable Variables variables;

	/**
	 * Makes the application's next run a dry one.
	 * @param whenDefined runs once the definitions are complete, and must not return
	 */
	public DryStart(SpringApplication application, BiConsumer<DryStart, ConfigurableApplicationContext> whenDefined) {
		this.application = application;
		this.whenDefined = whenDefined;
		// That writer would replace the file of a server that is running.
		application.setListeners(application.getListeners()
			.stream()
			.filter((listener) -> !(listener instanceof ApplicationPidFileWriter))
			.toList());
		application.addListeners(this);
	}

	/** Returns the factory for the context that is being created, if that is dry. */
	public static Optional<Recorder> takeFactory() {
		boolean dry = contextIsNext.get() != null;
		contextIsNext.remove();
		return dry ? Optional.of(new DryFactory()) : Optional.empty();
	}

	@Override
	public void onApplicationEvent(SpringApplicationEvent event) {
		contextIsNext.remove();
		if (event instanceof ApplicationEnvironmentPreparedEvent) {
			contextIsNext.set(true);
		}
		else if (event instanceof ApplicationContextInitializedEvent initialized) {
			prepare(initialized.getApplicationContext());
		}
	}

	@Override
	public int getOrder() {
		return Ordered.LOWEST_PRECEDENCE;
	}

	private void prepare(ConfigurableApplicationContext context) {
		if (!(context instanceof GenericApplicationContext && context.getBeanFactory() instanceof DryFactory factory)) {
			throw new EarlyFailure.OwnContext();
		}
		Variables unset = new Variables(context.getEnvironment());
		this.variables = unset;
		context.getEnvironment().getPropertySources().addLast(unset);
		unset.readSettings();
		// This runs after the classes are read, and before placeholders are filled.
		context.addBeanFactoryPostProcessor((beanFactory) -> {
			unset.readSettings();
			Stream.of(factory.getBeanDefinitionNames()).forEach((name) -> noteTexts(name, factory));
		});
		factory.whenDefined(() -> this.whenDefined.accept(this, context));
	}

	private void noteTexts(String name, DryFactory factory) {
		new BeanDefinitionVisitor((text) -> {
			if (text.contains("{")) {
				this.texts.computeIfAbsent(name, (key) -> new LinkedHashSet<>()).add(text);
			}
			return text;
		}).visitBeanDefinition(factory.getBeanDefinition(name));
	}

	/** Judges a context whose definitions are complete. */
	public Outcome verify(ConfigurableApplicationContext context) {
		return new Verification(context, Objects.requireNonNull(this.variables), ownCode()).run(this.texts);
	}

	/** Judges a start that did not get so far. */
	public Outcome judge(Throwable failure) {
		Outcome outcome = EarlyFailure.judge(failure, this.variables, ownCode(),
				new SettingsFiles(this.application.getClassLoader()));
		return (this.variables == null) ? outcome
				: outcome.with(Stream.concat(outcome.findings().stream(), this.variables.findings().stream()).toList());
	}

	public List<String> namedProfiles() throws IOException {
		return NamedProfiles.of(ownCode().mainClass());
	}

	private OwnCode ownCode() {
		return new OwnCode(Objects.requireNonNullElse(this.application.getMainApplicationClass(), DryStart.class));
	}

}
