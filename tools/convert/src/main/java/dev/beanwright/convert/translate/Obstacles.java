package dev.beanwright.convert.translate;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.PropertyOverrideConfigurer;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * What keeps an element in XML because of the others, however well it translates.
 */
final class Obstacles {

	private final Knowledge known;

	private final Aliases aliases;

	private final Set<String> overridden = new HashSet<>();

	private final Set<String> inConfigurationClasses = new HashSet<>();

	private final Set<String> parentsOfNeighbours = new HashSet<>();

	private final Map<String, Set<List<List<String>>>> profilesOfUnnamed = new HashMap<>();

	private @Nullable String forAll;

	Obstacles(Knowledge known, Aliases aliases) {
		this.known = known;
		this.aliases = aliases;
		Surroundings surroundings = known.surroundings();
		surroundings.definitionEditor()
			.ifPresent((bean) -> this.forAll = "The post-processor " + surroundings.classOf(bean).getSimpleName() + " "
					+ bean.where() + " looks at definitions, and would find no values in those of @Bean methods.");
		known.catalogue().application().map(Application::survey).ifPresent((survey) -> {
			this.inConfigurationClasses.addAll(survey.contested());
			survey.parents().forEach((name) -> this.parentsOfNeighbours.add(known.catalogue().canonicalName(name)));
		});
		surroundings.ofType(PropertyOverrideConfigurer.class).forEach(this::readOverrides);
		for (Item item : known.catalogue().items()) {
			if (item.importsByPlaceholder()) {
				this.forAll = "What the import at " + item.place() + " loads is not known until the start.";
			}
		}
		known.catalogue().beans().forEach((bean) -> {
			bean.generatedStem()
				.ifPresent((stem) -> this.profilesOfUnnamed.computeIfAbsent(stem, (key) -> new HashSet<>())
					.add(bean.item().profiles()));
			if (surroundings.readsConfiguration()) {
				this.inConfigurationClasses.addAll(Classes.beanMethodNames(surroundings.classOf(bean)));
			}
		});
	}

	private void readOverrides(Defined configurer) {
		Set<String> keys = new HashSet<>();
		boolean readable = configurer.definition().getParentName() == null
				&& !Application.defines(configurer.definition())
				&& this.known.surroundings().classOf(configurer) == PropertyOverrideConfigurer.class;
		String encoding = Parts.text(configurer.definition().getPropertyValues().get("fileEncoding"));
		for (PropertyValue property : configurer.definition().getPropertyValues()) {
			String name = property.getName();
			if (name.startsWith("location")) {
				readable &= Parts.flatten(property.getValue())
					.allMatch((location) -> readKeys(Parts.text(location), encoding, keys));
			}
			else if (property.getValue() instanceof Properties properties) {
				properties.keySet().forEach((key) -> keys.add(Objects.toString(Parts.text(key))));
			}
			else {
				readable &= !name.startsWith("properties") && !name.equals("beanNameSeparator");
			}
		}
		keys.forEach((key) -> this.overridden.add(this.known.catalogue().canonicalName(key.replaceFirst("\\..*", ""))));
		if (!readable) {
			this.forAll = "Which beans the property overrides " + configurer.where()
					+ " change is not known until the start.";
		}
	}

	// Only the class path counts: any other file may differ where the application runs.
	private boolean readKeys(@Nullable String location, @Nullable String encoding, Set<String> keys) {
		if (location == null || !location.matches("(classpath\\*?:)?[^:{]+")) {
			return false;
		}
		try {
			for (Resource resource : new PathMatchingResourcePatternResolver(this.known.catalogue().loader())
				.getResources(location)) {
				keys.addAll(PropertiesLoaderUtils.loadProperties(new EncodedResource(resource, encoding))
					.stringPropertyNames());
			}
			return true;
		}
		catch (IOException | IllegalArgumentException ex) {
			return false;
		}
	}

	boolean keepEverything() {
		return this.forAll != null;
	}

	void check(Item item) {
		MustStay.when(keepEverything(), String.valueOf(this.forAll));
		this.aliases.contested(item).ifPresent((alias) -> {
			throw new MustStay("The name '" + alias + "' is given to more than one bean.");
		});
		if (item.definesBeans()) {
			this.known.catalogue().of(item).forEach(this::check);
		}
	}

	private void check(Defined bean) {
		Catalogue catalogue = this.known.catalogue();
		for (Defined other : catalogue.named(bean.name())) {
			MustStay.when(
					!other.equals(bean) && !other.isScanned() && other.item().profiles().equals(bean.item().profiles()),
					"'" + bean.name() + "' is defined at " + other.item().place()
							+ " too, and one replaces the other.");
		}
		MustStay.when(this.inConfigurationClasses.contains(bean.name()),
				"Another bean has the same name, and Spring might choose the other way if this one were a @Bean method.");
		MustStay.when(this.parentsOfNeighbours.contains(bean.name()),
				"It is the parent of a bean in the application's other XML.");
		MustStay.when(bean.generatedStem().map(this.profilesOfUnnamed::get).filter((all) -> all.size() > 1).isPresent(),
				"It has no id, and the number in its name depends on the active profiles.");
		MustStay.when(
				Stream.concat(Stream.of(bean), catalogue.parents(bean.definition()).stream())
					.anyMatch((one) -> this.overridden.contains(one.name())),
				"A property override changes its definition, and would be applied differently to a @Bean method's.");
		this.known.dependencies().cyclePartner(bean).ifPresent((other) -> {
			throw new MustStay(
					"It " + (other.equals(bean) ? "refers to itself" : "is in a cycle with '" + other.name() + "'")
							+ ", which parameters cannot express.");
		});
		MustStay.when(closesInAnotherOrder(bean),
				"XML closes an inner bean straight after its outer one, and Java would close another bean first.");
	}

	private boolean closesInAnotherOrder(Defined bean) {
		Catalogue catalogue = this.known.catalogue();
		Dependencies dependencies = this.known.dependencies();
		return !catalogue.effective(bean.definition()).isPrototype()
				&& Parts.tree(bean.definition(), catalogue::effective)
					.anyMatch((definition) -> Parts.leaves(definition)
						.dropWhile((leaf) -> !(leaf instanceof BeanDefinition inner && dependencies.closes(inner)))
						.skip(1)
						.anyMatch((leaf) -> createsSomethingThatCloses(leaf, bean)));
	}

	private boolean createsSomethingThatCloses(Object leaf, Defined owner) {
		Catalogue catalogue = this.known.catalogue();
		Dependencies dependencies = this.known.dependencies();
		if (leaf instanceof BeanDefinition inner) {
			return dependencies.closes(inner) || Parts.leaves(catalogue.effective(inner))
				.anyMatch((one) -> createsSomethingThatCloses(one, owner));
		}
		return leaf instanceof RuntimeBeanReference reference
				&& dependencies.reach(catalogue.named(reference.getBeanName()), new HashSet<>())
					.stream()
					.anyMatch((bean) -> dependencies.closes(bean.definition())
							&& !catalogue.effective(bean.definition()).isPrototype());
	}

}
