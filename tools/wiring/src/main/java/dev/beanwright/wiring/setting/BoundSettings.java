package dev.beanwright.wiring.setting;

import java.beans.PropertyDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeansException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.Setting;
import dev.beanwright.wiring.recording.DefinedBean;

/**
 * The keys of a {@code @ConfigurationProperties} bean. They are read off its class, not
 * off the sources, so a map's keys stay out of the report.
 */
final class BoundSettings {

	private static final String POINT = "@ConfigurationProperties";

	private static final int MAX_DEPTH = 8;

	private final Map<PropertySource<?>, ConfigurationPropertySource> sources = new LinkedHashMap<>();

	private final List<Setting> settings = new ArrayList<>();

	private BoundSettings(List<PropertySource<?>> sources) {
		sources.forEach((source) -> Optional.ofNullable(ConfigurationPropertySource.from(source))
			.ifPresent((relaxed) -> this.sources.put(source, relaxed)));
	}

	static List<Setting> of(DefinedBean bean, List<PropertySource<?>> sources) {
		Class<?> type = bean.type();
		MergedAnnotation<ConfigurationProperties> annotation = Stream
			.<@Nullable AnnotatedElement>of(bean.merged().getResolvedFactoryMethod(), type)
			.filter(Objects::nonNull)
			.map((element) -> MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
				.get(ConfigurationProperties.class))
			.filter(MergedAnnotation::isPresent)
			.findFirst()
			.orElse(null);
		ConfigurationPropertyName prefix = (annotation != null)
				? ConfigurationPropertyName.ofIfValid(annotation.getString("prefix")) : null;
		if (type == null || prefix == null) {
			return List.of();
		}
		BoundSettings bound = new BoundSettings(sources);
		bound.addProperties(prefix, ClassUtils.getUserClass(type));
		// A framework's class has keys by the hundred, so only those that are set count.
		boolean framework = type.getName().startsWith("org.springframework.boot.")
				|| bean.merged().getFactoryMethodName() != null;
		return bound.settings.stream().filter((setting) -> setting.source() != null || !framework).toList();
	}

	/** Tells whether a source has a key in one of the spellings that Boot accepts. */
	static boolean has(PropertySource<?> source, String key) {
		ConfigurationPropertyName name = ConfigurationPropertyName.ofIfValid(key);
		ConfigurationPropertySource relaxed = (name != null) ? ConfigurationPropertySource.from(source) : null;
		return name != null && relaxed != null && relaxed.getConfigurationProperty(name) != null;
	}

	private void addProperties(ConfigurationPropertyName prefix, Class<?> type) {
		propertiesOf(type).forEach((property, propertyType) -> {
			ConfigurationPropertyName name = ConfigurationPropertyName
				.ofIfValid((prefix.isEmpty() ? "" : prefix + ".") + DataObjectPropertyName.toDashedForm(property));
			if (name != null) {
				addProperty(name, propertyType);
			}
		});
	}

	private void addProperty(ConfigurationPropertyName name, Class<?> type) {
		Predicate<ConfigurationPropertySource> exact = (source) -> source.getConfigurationProperty(name) != null;
		Predicate<ConfigurationPropertySource> below = (
				source) -> source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT;
		if (type.isArray() || Collection.class.isAssignableFrom(type)) {
			// The strongest source gives the whole list.
			add(name.toString(), exact.or(below));
		}
		else if (isScalar(type) || this.sources.values().stream().noneMatch(below)) {
			add(name.toString(), exact);
		}
		else if (Map.class.isAssignableFrom(type)) {
			// A map takes each entry from the strongest source that has it.
			entriesOf(name)
				.forEach((entry) -> add(name + ".*", (source) -> source.getConfigurationProperty(entry) != null));
		}
		else if (name.getNumberOfElements() < MAX_DEPTH) {
			addProperties(name, type);
		}
	}

	private Stream<ConfigurationPropertyName> entriesOf(ConfigurationPropertyName map) {
		return this.sources.values()
			.stream()
			.flatMap((source) -> (source instanceof IterableConfigurationPropertySource names) ? names.stream()
					: Stream.empty())
			.filter(map::isAncestorOf);
	}

	private void add(String key, Predicate<ConfigurationPropertySource> hasIt) {
		this.settings.add(Settings.setting(key, POINT,
				this.sources.entrySet()
					.stream()
					.filter((entry) -> hasIt.test(entry.getValue()))
					.map(Map.Entry::getKey)));
	}

	private static Map<String, Class<?>> propertiesOf(Class<?> type) {
		Map<String, Class<?>> properties = new TreeMap<>();
		try {
			Set<String> parameters = Stream.of(type.getDeclaredConstructors())
				.flatMap((constructor) -> Stream.of(constructor.getParameters()))
				.map(Parameter::getName)
				.collect(Collectors.toSet());
			for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
				Class<?> propertyType = property.getPropertyType();
				if (propertyType != null && (property.getWriteMethod() != null
						|| parameters.contains(property.getName()) || (!type.isRecord() && !isScalar(propertyType)))) {
					properties.put(property.getName(), propertyType);
				}
			}
		}
		catch (BeansException | LinkageError ex) {
			// A signature mentions a class that is not on the class path.
		}
		return properties;
	}

	private static boolean isScalar(Class<?> type) {
		return BeanUtils.isSimpleValueType(type) || type == Optional.class;
	}

}
