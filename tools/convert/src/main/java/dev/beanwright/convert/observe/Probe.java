package dev.beanwright.convert.observe;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.spring.OfflineReader;

/**
 * Starts one form, looks at it, and closes it.
 */
public final class Probe {

	private final RecordingBeanFactory factory = new RecordingBeanFactory();

	private final Form form;

	private final ClassLoader loader;

	private final boolean web;

	private Probe(Form form, ClassLoader loader, boolean web) {
		this.form = form;
		this.loader = loader;
		this.web = web;
	}

	/**
	 * Takes the file that holds the request, the file for the outcome, and the run's
	 * number.
	 */
	public static void main(String[] args) throws IOException, ClassNotFoundException {
		// Identity hashes repeat from one JVM to the next, which would pass for signal.
		IntStream.range(0, Integer.parseInt(args[2])).forEach((count) -> System.identityHashCode(new int[count]));
		try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(args[0])))) {
			Object request = in.readObject();
			ClassLoader loader = ClassLoader.getSystemClassLoader();
			Outcome outcome = (request instanceof Survey.Request survey) ? survey(survey.form(), loader)
					: observe((Form) request, loader);
			try (ObjectOutputStream out = new ObjectOutputStream(
					new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))))) {
				out.writeObject(outcome);
			}
		}
		// The application may have left threads running.
		Runtime.getRuntime().halt(0);
	}

	public static Outcome observe(Form form, ClassLoader loader) {
		return attempt(new Probe(form, loader, form.xmlStart() != null && form.xmlStart().web())::observe);
	}

	public static Outcome survey(Form form, ClassLoader loader) {
		return attempt(new Probe(form, loader, false)::survey);
	}

	private static Outcome attempt(Supplier<Outcome> start) {
		try {
			return start.get();
		}
		catch (CannotRunException ex) {
			return new Outcome.Failure(String.valueOf(ex.getMessage()), false);
		}
		catch (RuntimeException | LinkageError ex) {
			Throwable cause = NestedExceptionUtils.getMostSpecificCause(ex);
			if (cause instanceof IncompatibleClassChangeError && Stream.of(cause.getStackTrace())
				.limit(1)
				.anyMatch((frame) -> frame.getClassName().startsWith(Probe.class.getPackageName()))) {
				return new Outcome.Failure("This tool does not work with this version of Spring: " + cause, false);
			}
			return new Outcome.Failure(ex + ((ex.getCause() != null) ? "\nCaused by: " + cause : ""), true);
		}
	}

	private Outcome survey() {
		return BootStart.observe(require(Objects.requireNonNull(this.form.application())), this.form.profiles(),
				this.factory, false, (context) -> new Surveyor(context, this.factory, this.loader).survey(this.form));
	}

	private Class<?> require(String className) {
		if (!ClassUtils.isPresent(className, this.loader)) {
			throw new CannotRunException(className + " is not on the class path. Is it compiled?");
		}
		return ClassUtils.resolveClassName(className, this.loader);
	}

	private Outcome observe() {
		Class<?> javaClass = require(this.form.javaClass());
		if (this.form.application() != null) {
			return BootStart.observe(require(this.form.application()), this.form.profiles(), this.factory, true,
					this::readAndClose);
		}
		try (GenericApplicationContext parent = load(new DefaultListableBeanFactory(), this.form.parent());
				GenericApplicationContext context = load(this.factory,
						this.form.java() ? List.of() : this.form.xml())) {
			if (!this.web && !this.form.java() && Servlets.areNeeded(this.factory)) {
				return new Probe(this.form, this.loader, true).observe();
			}
			if (this.form.java()) {
				new AnnotatedBeanDefinitionReader(context).register(javaClass);
			}
			if (!this.form.parent().isEmpty()) {
				parent.refresh();
				context.setParent(parent);
			}
			context.refresh();
			return readAndClose(context);
		}
	}

	private Observation readAndClose(GenericApplicationContext context) {
		boolean boot = this.form.application() != null;
		Definitions definitions = new Definitions(this.factory);
		if (!this.form.java() && definitions.hasBeanOfClass(this.form.javaClass())) {
			throw new CannotRunException("The " + (boot ? "application" : "XML") + " loads " + this.form.javaClass()
					+ " beside the XML's beans, so the two forms cannot be told apart. Keep the class from the component scan: "
					+ "move it, or remove its @Configuration.");
		}
		Form.XmlStart xml = this.form.xmlStart();
		Set<String> unrelated = (xml != null) ? xml.unrelated()
				: boot ? definitions.unrelatedTo(Surveyor.namesIn(this.form.xml(), context, this.loader)) : Set.of();
		Map<String, Object> roots = definitions.lookUpAll(unrelated,
				(name) -> xml != null && !xml.beans().contains(name));
		if (this.web || boot) {
			roots.putAll(Servlets.describe(this.factory));
		}
		IdentityHashMap<Object, String> labels = definitions.labels(unrelated);
		Map<String, Observation.Definition> beans = definitions.describe();
		Set<String> acting = definitions.actingMachinery();
		Set<String> innerTypes = this.factory.innerTypes();
		Heap started = HeapReader.read(roots, labels);
		context.close();
		return new Observation(this.web, beans, unrelated, acting, innerTypes,
				this.factory.calls(definitions::isMachinery), started, HeapReader.read(roots, labels));
	}

	private GenericApplicationContext load(DefaultListableBeanFactory beans, List<String> xml) {
		GenericApplicationContext context = this.web ? Servlets.context(beans, this.loader)
				: new GenericApplicationContext(beans);
		context.setClassLoader(this.loader);
		this.form.profiles().forEach(context.getEnvironment()::addActiveProfile);
		xml.forEach(new OfflineReader(context, this.loader)::load);
		return context;
	}

}
