package dev.beanwright.wiring.origin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;

import dev.beanwright.wiring.recording.Definitions;

/**
 * Who registered a definition, read from the stack at that moment.
 */
final class CallSite {

	// BeanRegistrar came with Spring 7.
	private static final List<Class<?>> REGISTRARS = Stream
		.<@Nullable Class<?>>of(ImportBeanDefinitionRegistrar.class,
				Definitions.load("org.springframework.beans.factory.BeanRegistrar", CallSite.class.getClassLoader()),
				BeanFactoryPostProcessor.class, ApplicationContextInitializer.class)
		.filter(Objects::nonNull)
		.toList();

	private final List<Class<?>> callers = new ArrayList<>();

	CallSite(@Nullable Throwable trace, Function<String, Optional<Class<?>>> classes) {
		for (StackTraceElement frame : (trace != null) ? trace.getStackTrace() : new StackTraceElement[0]) {
			classes.apply(frame.getClassName()).ifPresent(this.callers::add);
		}
	}

	boolean isXml() {
		return this.callers.contains(XmlBeanDefinitionReader.class);
	}

	boolean isConfigurationParsing() {
		return this.callers.contains(ConfigurationClassPostProcessor.class);
	}

	/** Returns the outermost registrar, post-processor or initializer, if any. */
	@Nullable Class<?> registrar() {
		Class<?> outermost = null;
		for (Class<?> caller : this.callers) {
			if (!caller.isInterface() && caller != ConfigurationClassPostProcessor.class
					&& REGISTRARS.stream().anyMatch((type) -> type.isAssignableFrom(caller))) {
				outermost = caller;
			}
		}
		return outermost;
	}

	/** Returns the registrar, or failing that the caller. */
	public String responsible() {
		Class<?> registrar = registrar();
		return (registrar != null) ? registrar.getName() : caller();
	}

	/** Returns the nearest caller that is not part of the registry itself. */
	private String caller() {
		return this.callers.stream()
			.filter((type) -> !BeanDefinitionRegistry.class.isAssignableFrom(type))
			.map(Class::getName)
			.filter((name) -> !name.startsWith("org.springframework.beans."))
			.findFirst()
			.orElse("unknown");
	}

	/** Returns the simple names of the classes that the XML reader called. */
	String xmlParsers() {
		return this.callers.stream()
			.takeWhile((type) -> type != BeanDefinitionParserDelegate.class && type != XmlBeanDefinitionReader.class)
			.map(Class::getSimpleName)
			.collect(Collectors.joining(" "));
	}

}
