package dev.beanwright.wiring.origin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

import dev.beanwright.wiring.Origin;
import dev.beanwright.wiring.Origin.Kind;
import dev.beanwright.wiring.origin.ConfigurationClasses.Link;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.Registration;

/**
 * Traces each definition back to the application class.
 */
public final class Provenances {

	private final Recorder factory;

	private final ConfigurationClasses classes;

	private final XmlFiles xmlFiles;

	private final Map<String, List<Provenance>> histories = new HashMap<>();

	private final Map<String, Provenance> innerBeans = new HashMap<>();

	private final Set<String> inProgress = new HashSet<>();

	private final Map<String, Optional<Class<?>>> loaded = new HashMap<>();

	private final MultiValueMap<String, Origin> unconditionalBeanMethods = new LinkedMultiValueMap<>();

	public Provenances(Recorder factory, ApplicationContext context) {
		this.factory = factory;
		this.classes = new ConfigurationClasses(factory, context.getEnvironment());
		this.xmlFiles = new XmlFiles(context, this.classes.all());
		if (!factory.isWitness()) {
			// What a namespace element registers can be told only from the files.
			Stream.of(factory.getBeanDefinitionNames()).map(factory::getBeanDefinition).forEach(this.xmlFiles::fileOf);
		}
		for (String name : factory.getBeanDefinitionNames()) {
			if (factory.getBeanDefinition(name) instanceof AnnotatedBeanDefinition definition
					&& definition.getFactoryMethodMetadata() == null) {
				definition.getMetadata().getAnnotatedMethods(Bean.class.getName()).forEach(this::addBeanMethod);
			}
		}
	}

	private void addBeanMethod(MethodMetadata method) {
		if (!method.isAnnotated(Conditional.class.getName())) {
			this.unconditionalBeanMethods.add(Definitions.beanNameOf(method), originOf(method));
		}
	}

	private static Origin originOf(MethodMetadata method) {
		return new Origin(Kind.BEAN_METHOD, Definitions.sourceOf(method));
	}

	public Provenance of(DefinedBean bean) {
		if (bean.outer() != null) {
			Provenance known = this.innerBeans.get(bean.name());
			if (known == null) {
				known = inner(bean, bean.outer());
				this.innerBeans.put(bean.name(), known);
			}
			return known;
		}
		List<Provenance> history = history(bean.name());
		if (history.isEmpty()) {

			return new Provenance(new Origin(Kind.REGISTERED, "registerSingleton"), List.of(bean.name()),
					"registerSingleton", List.of(), null);
		}
		return history.get(history.size() - 1);
	}

	public List<Origin> replacedBy(DefinedBean bean) {
		Origin own = of(bean).origin();
		Stream<Origin> overwritten = history(bean.name()).stream().map(Provenance::origin);
		// A @Bean method gives way to an earlier definition without being registered.
		Stream<Origin> outranked = this.unconditionalBeanMethods.getOrDefault(bean.name(), List.of()).stream();
		return Stream.concat(overwritten, (own.kind() != Kind.BEAN_METHOD) ? outranked : Stream.empty())
			.filter((origin) -> !origin.source().equals(own.source()))
			.distinct()
			.toList();
	}

	/** Returns the chains that lead to the same definition through another importer. */
	public List<List<String>> otherChains(List<String> chain) {
		Set<List<String>> others = new LinkedHashSet<>();
		for (int i = chain.size() - 1; i >= 0; i--) {
			List<String> rest = chain.subList(i, chain.size());
			this.classes.importersOf(chain.get(i))
				.forEach((importer) -> others.add(concat(chain(Optional.of(importer)), rest)));
		}
		others.remove(chain);
		return List.copyOf(others);
	}

	/** Names the registrar, post-processor or other class that made a call. */
	public String responsibleFor(Throwable trace) {
		return new CallSite(trace, this::load).responsible();
	}

	/** Returns where the container looked. Ask once all definitions have been traced. */
	public Reach reach() {
		return new Reach(concat(this.classes.scannedPackages(), this.xmlFiles.scannedPackages()),
				this.classes.imported(), this.xmlFiles.profiledOut(), this.classes::selectorsNaming);
	}

	private List<Provenance> history(String name) {
		List<Provenance> history = this.histories.get(name);
		Registration registration = this.factory.journal().registration(name);
		// Two classes may import each other by different means.
		if (history == null && registration != null && this.inProgress.add(name)) {
			history = registration.history().stream().map((each) -> trace(name, each)).toList();
			this.histories.put(name, history);
		}
		return (history != null) ? history : List.of();
	}

	private Provenance trace(String name, Registration registration) {
		BeanDefinition definition = Definitions.original(registration.definition());
		if (definition instanceof AnnotatedBeanDefinition annotated && annotated.getFactoryMethodMetadata() != null) {
			return beanMethod(annotated.getMetadata().getClassName(), annotated.getFactoryMethodMetadata());
		}
		CallSite site = new CallSite(registration.trace(), this::load);
		String type = Objects.requireNonNullElse(Definitions.className(definition), name);
		if (definition instanceof ScannedGenericBeanDefinition) {
			return ofClass(Kind.SCAN, type, scanChain(name, type, registration, site));
		}
		if (registration.trace() == null) {
			return unwitnessed(name, type, registration, site);
		}
		if (site.isXml()) {
			return xml(name, registration, site);
		}
		if (site.registrar() == null && definition instanceof AnnotatedGenericBeanDefinition) {
			return site.isConfigurationParsing()
					? ofClass(Kind.IMPORT, type, chain(load(type).flatMap(this.classes::importerOf)))
					: ofClass(Kind.REGISTERED, type, List.of());
		}
		return registered(name, registration, site);
	}

	// With no callers to go by, the definition has to tell its origin.
	private Provenance unwitnessed(String name, String type, Registration registration, CallSite site) {
		BeanDefinition definition = Definitions.original(registration.definition());
		if (definition instanceof AnnotatedGenericBeanDefinition) {
			// An imported class goes by its full name.
			return name.equals(type) ? ofClass(Kind.IMPORT, type, chain(load(type).flatMap(this.classes::importerOf)))
					: ofClass(Kind.REGISTERED, type, List.of());
		}
		if (this.xmlFiles.fileOf(definition) != null || this.xmlFiles.declares(name)) {
			return xml(name, registration, site);
		}
		return new Provenance(new Origin(Kind.REGISTERED, type), List.of(type), type, List.of(type), null);
	}

	private Provenance beanMethod(String configuration, MethodMetadata method) {
		Origin origin = originOf(method);
		List<String> above = load(configuration).map(this::chainTo).orElse(List.of(configuration));
		return new Provenance(origin, concat(above, List.of(origin.source())), configuration, List.of(configuration),
				null);
	}

	private Provenance ofClass(Kind kind, String type, List<String> above) {
		boolean configuration = load(type)
			.filter((loadedType) -> kind != Kind.SCAN
					|| AnnotatedElementUtils.hasAnnotation(loadedType, Configuration.class))
			.isPresent();
		return new Provenance(new Origin(kind, type), concat(above, List.of(type)),
				configuration ? type : ClassUtils.getPackageName(type), List.of(type), null);
	}

	private List<String> scanChain(String name, String type, Registration registration, CallSite site) {
		if (site.isXml()) {
			return concat(xml(name, registration, site).chain(), List.of("<component-scan>"));
		}
		return (site.registrar() != null) ? registrarChain(registration, site) : chain(this.classes.scannerOf(type));
	}

	private Provenance xml(String name, Registration registration, CallSite site) {
		XmlFiles.Place place = this.xmlFiles.locate(name, Definitions.original(registration.definition()), site)
			.orElse(null);
		if (place == null) {
			return new Provenance(new Origin(Kind.XML, "XML"),
					concat(registrarChain(registration, site), List.of(name)), "XML", List.of(), null);
		}
		XmlFiles.XmlFile file = place.file();
		List<String> above = (file.link() != null) ? chain(Optional.of(file.link()))
				: registrarChain(registration, site);
		return new Provenance(new Origin(Kind.XML, place.source()),
				concat(concat(above, file.importedThrough()), List.of(place.source())), file.label(), List.of(), place);
	}

	private Provenance registered(String name, Registration registration, CallSite site) {
		Class<?> registrar = site.registrar();
		String source = site.responsible();
		List<String> above = (registrar != null) ? registrarChain(registration, site) : List.of(source);
		return new Provenance(new Origin(Kind.REGISTERED, source), concat(above, List.of(name)), source,
				Stream.of(source, Definitions.className(registration.definition())).filter(Objects::nonNull).toList(),
				null);
	}

	private List<String> registrarChain(Registration registration, CallSite site) {
		Class<?> registrar = site.registrar();
		if (registrar == null) {
			return List.of();
		}
		Optional<Link> importer = this.classes.importerOfRegistrar(registrar, registration,
				classBeingRead(registration));
		if (importer.isPresent()) {
			return concat(chain(importer), List.of(registrar.getName()));
		}
		// A post-processor is a bean, with a chain of its own.
		for (String name : this.factory.getSingletonNames()) {
			if (registrar.isInstance(this.factory.getSingleton(name))) {
				List<String> above = chainOf(name);
				return above.contains(registrar.getName()) ? above : concat(above, List.of(registrar.getName()));
			}
		}
		return List.of(registrar.getName());
	}

	// What a registrar registers may be annotated too, such as a repository's fragment.
	private @Nullable String classBeingRead(Registration registration) {
		for (Registration each = registration.lastAnnotated(); each != null; each = each.lastAnnotated()) {
			if (new CallSite(each.trace(), this::load).registrar() == null) {
				return ((AnnotatedBeanDefinition) each.definition()).getMetadata().getClassName();
			}
		}
		return null;
	}

	private Provenance inner(DefinedBean bean, DefinedBean outerBean) {
		Provenance outer = of(outerBean);
		Optional<XmlFiles.Place> place = Optional.ofNullable(outer.place())
			.flatMap((outerPlace) -> this.xmlFiles.locateInner(bean, outerPlace));
		// The element may be inherited from a parent definition.
		String parent = outerBean.declared().getParentName();
		while (place.isEmpty() && parent != null
				&& this.factory.containsBeanDefinition(this.factory.canonicalName(parent))) {
			String parentName = this.factory.canonicalName(parent);
			place = history(parentName).stream()
				.flatMap((each) -> Stream.ofNullable(each.place()))
				.flatMap((parentPlace) -> this.xmlFiles.locateInner(bean, parentPlace).stream())
				.findFirst();
			String next = this.factory.getBeanDefinition(parentName).getParentName();
			parent = parentName.equals(next) ? null : next;
		}
		Origin origin = place.map((found) -> new Origin(Kind.XML, found.source())).orElse(outer.origin());
		return new Provenance(origin, concat(outer.chain(), List.of(place.isPresent() ? origin.source() : bean.name())),
				outer.group(), outer.authors(), place.orElse(null));
	}

	private List<String> chain(Optional<Link> link) {
		return link.map((found) -> concat(chainTo(found.importer()), found.steps())).orElse(List.of());
	}

	private List<String> chainTo(Class<?> type) {
		String name = this.classes.beanName(type);
		List<String> chain = (name != null) ? chainOf(name) : List.of();
		return chain.isEmpty() ? List.of(type.getName()) : chain;
	}

	private List<String> chainOf(String name) {
		List<Provenance> history = history(name);
		return history.isEmpty() ? List.of() : history.get(history.size() - 1).chain();
	}

	private Optional<Class<?>> load(String name) {
		return this.loaded.computeIfAbsent(name, (key) -> Optional.ofNullable(this.classes.load(key)));
	}

	private static List<String> concat(List<String> first, List<String> second) {
		return Stream.concat(first.stream(), second.stream()).toList();
	}

}
