package dev.beanwright.wiring.setting;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

import dev.beanwright.wiring.Setting;
import dev.beanwright.wiring.injection.DeclaredPoints;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * The keys that beans read, and the property sources that have them.
 */
public final class Settings {

	// Boot puts a view of all the other sources in front of them.
	private static final String BOOT_VIEW = "configurationProperties";

	private static final Pattern RESOURCE = Pattern.compile("(class path resource|file|URL) \\[([^]]*)]");

	private static final Pattern DOCUMENT = Pattern.compile(" \\(document #\\d+\\)");

	private final List<PropertySource<?>> environment;

	private final List<PropertySource<?>> forPlaceholders = new ArrayList<>();

	private final Recorder factory;

	public Settings(Recorder factory, ConfigurableEnvironment environment) {
		this.factory = factory;
		this.environment = environment.getPropertySources()
			.stream()
			.filter((source) -> !source.getName().equals(BOOT_VIEW))
			.toList();
		// A configurer may have files of its own, before or after the environment.
		Stream.of(factory.getSingletonNames())
			.map(factory::getSingleton)
			.flatMap(Settings::appliedBy)
			.flatMap((source) -> source.getName()
				.equals(PropertySourcesPlaceholderConfigurer.ENVIRONMENT_PROPERTIES_PROPERTY_SOURCE_NAME)
						? this.environment.stream() : Stream.of(source))
			.distinct()
			.forEach(this.forPlaceholders::add);
		if (this.forPlaceholders.isEmpty()) {
			this.forPlaceholders.addAll(this.environment);
		}
	}

	private static Stream<PropertySource<?>> appliedBy(@Nullable Object bean) {
		try {
			return (bean instanceof PropertySourcesPlaceholderConfigurer configurer)
					? configurer.getAppliedPropertySources().stream() : Stream.empty();
		}
		catch (IllegalStateException ex) {
			// It was never run.
			return Stream.empty();
		}
	}

	public List<Setting> of(DefinedBean bean) {
		Stream<Setting> values = DeclaredPoints.valuePoints(bean).flatMap((point) -> valuesAt(point, bean));
		Stream<Setting> bound = SpringFeatures.BOOT ? BoundSettings.of(bean, this.environment).stream()
				: Stream.empty();
		return Stream.concat(values, bound).distinct().toList();
	}

	private Stream<Setting> valuesAt(DependencyDescriptor point, DefinedBean bean) {
		if (!(this.factory.getAutowireCandidateResolver().getSuggestedValue(point) instanceof String text)) {
			return Stream.empty();
		}
		return Placeholders.keysIn(text)
			.stream()
			.map((key) -> setting(key, InjectionPoints.describe(point, bean.merged()),
					this.forPlaceholders.stream()
						.filter((source) -> source.containsProperty(key)
								|| (SpringFeatures.BOOT && BoundSettings.has(source, key)))));
	}

	public static Setting setting(String key, String point, Stream<PropertySource<?>> strongestFirst) {
		List<String> sources = strongestFirst.map(PropertySource::getName).map(Settings::label).toList();
		return new Setting(key, point, sources.isEmpty() ? null : sources.get(0), sources.stream().skip(1).toList());
	}

	// A full path differs between machines, and a URL may hold a password.
	private static String label(String name) {
		Matcher resource = RESOURCE.matcher(name);
		if (!resource.find()) {
			return lastPart(name);
		}
		String path = resource.group(2);
		String document = DOCUMENT.matcher(name).results().map(MatchResult::group).findFirst().orElse("");
		if (resource.group(1).startsWith("class")) {
			return "classpath:" + path + document;
		}
		boolean relative = resource.group(1).equals("file") && !new File(path).isAbsolute();
		return "file:" + (relative ? path : lastPart(path)) + document;
	}

	private static String lastPart(String location) {
		return location.replaceAll("\\?.*|['\\]/\\\\]+$", "").replaceFirst(".*[/\\\\@]", "");
	}

}
