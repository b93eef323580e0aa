package dev.beanwright.convert.observe;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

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
	 * Takes the file that holds the form, the file for the outcome, and the run's number.
	 */
	public static void main(String[] args) throws IOException, ClassNotFoundException {
		// Identity hashes repeat from one JVM to the next, which would pass for signal.
		IntStream.range(0, Integer.parseInt(args[2])).forEach((count) -> System.identityHashCode(new int[count]));
		try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(args[0])))) {
			Outcome outcome = observe((Form) in.readObject(), ClassLoader.getSystemClassLoader());
			try (ObjectOutputStream out = new ObjectOutputStream(
					new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))))) {
				out.writeObject(outcome);
			}
		}
		// The application may have left threads running.
		Runtime.getRuntime().halt(0);
	}

	public static Outcome observe(Form form, ClassLoader loader) {
		try {
			return new Probe(form, loader, form.xmlStart() != null && form.xmlStart().web()).observe();
		}
		catch (CannotRunException ex) {
			return new Outcome.Failure(String.valueOf(ex.getMessage()), false);
		}
		catch (RuntimeException | LinkageError ex) {
			Throwable cause = NestedExceptionUtils.getMostSpecificCause(ex);
			return new Outcome.Failure(ex + ((ex.getCause() != null) ? "\nCaused by: " + cause : ""), true);
		}
	}

	private Observation observe() {
		if (!ClassUtils.isPresent(this.form.javaClass(), this.loader)) {
			throw new CannotRunException(this.form.javaClass() + " is not on the class path. Is it compiled?");
		}
		try (GenericApplicationContext parent = load(new DefaultListableBeanFactory(), this.form.parent());
				GenericApplicationContext context = load(this.factory,
						this.form.java() ? List.of() : this.form.xml())) {
			if (!this.web && !this.form.java() && Servlets.areNeeded(this.factory)) {
				return new Probe(this.form, this.loader, true).observe();
			}
			if (this.form.java()) {
				new AnnotatedBeanDefinitionReader(context)
					.register(ClassUtils.resolveClassName(this.form.javaClass(), this.loader));
			}
			if (!this.form.parent().isEmpty()) {
				parent.refresh();
				context.setParent(parent);
			}
			context.refresh();
			Definitions definitions = new Definitions(this.factory);
			if (!this.form.java() && definitions.hasBeanOfClass(this.form.javaClass())) {
				throw new CannotRunException("The XML loads " + this.form.javaClass()
						+ " too, so the two forms cannot be told apart. Move the class out of the XML's component scan.");
			}
			Form.XmlStart xml = this.form.xmlStart();
			Map<String, Object> roots = definitions.lookUpAll((name) -> xml != null && !xml.beans().contains(name));
			if (this.web) {
				roots.putAll(Servlets.describe(this.factory));
			}
			Set<Object> machinery = definitions.machinery();
			Map<String, Observation.Definition> beans = definitions.describe();
			Set<String> acting = definitions.actingMachinery();
			Set<String> innerTypes = this.factory.innerTypes();
			Heap started = HeapReader.read(roots, machinery);
			context.close();
			return new Observation(this.web, beans, acting, innerTypes, this.factory.calls(definitions::isMachinery),
					started, HeapReader.read(roots, machinery));
		}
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
