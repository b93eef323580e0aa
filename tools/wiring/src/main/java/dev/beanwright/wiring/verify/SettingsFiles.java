package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;

import dev.beanwright.wiring.outcome.Place;

/**
 * The settings files in Spring Boot's default locations.
 */
final class SettingsFiles {

	private static final List<String> FOLDERS = List.of("", "config/");

	private static final Pattern NAME = Pattern.compile("application(?:-(.+))?\\.(properties|ya?ml)");

	private static final Pattern LINE = Pattern.compile("(?m)^ in '.*', line (\\d+),");

	private final List<Resource> files = new ArrayList<>();

	SettingsFiles(ClassLoader loader) {
		ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(loader);
		for (String folder : FOLDERS) {
			namesIn("classpath*:" + folder, resolver)
				.forEach((name) -> this.files.add(new ClassPathResource(folder + name, loader)));
			namesIn("file:./" + folder, resolver)
				.forEach((name) -> this.files.add(new FileSystemResource(folder + name)));
		}
	}

	private static Stream<String> namesIn(String location, ResourcePatternResolver resolver) {
		try {
			return Stream.of(resolver.getResources(location + "application*.*"))
				.map((file) -> String.valueOf(file.getFilename()))
				.filter(NAME.asMatchPredicate());
		}
		catch (IOException ex) {
			// There is no such folder.
			return Stream.empty();
		}
	}

	/**
	 * Returns the profiles in the files' names, and the groups and conditions in them.
	 */
	Stream<String> profiles() {
		Stream<String> suffixes = this.files.stream()
			.flatMap((file) -> NAME.matcher(String.valueOf(file.getFilename())).results())
			.flatMap((name) -> Stream.ofNullable(name.group(1)));
		List<String> conditions = new ArrayList<>();
		for (Resource file : this.files) {
			try {
				for (PropertySource<?> document : load(file)) {
					Binder binder = new Binder(ConfigurationPropertySources.from(document));
					binder.bind("spring.config.activate.on-profile", Bindable.listOf(String.class))
						.ifBound(conditions::addAll);
					binder.bind("spring.profiles.group", Bindable.mapOf(String.class, Object.class))
						.ifBound((groups) -> conditions.addAll(groups.keySet()));
				}
			}
			catch (IOException | RuntimeException ex) {
				// The start that reads this file reports it.
			}
		}
		return Stream.concat(suffixes, conditions.stream());
	}

	/** Finds the file that a parser failed on, since its exception does not name it. */
	@Nullable Place causeOf(Throwable failure) {
		Throwable root = Causes.root(failure);
		for (Resource file : this.files) {
			try {
				load(file);
			}
			catch (IOException | RuntimeException ex) {
				if (Causes.root(ex).toString().equals(root.toString())) {
					return Places.of(file, lineOf(root), "");
				}
			}
		}
		return null;
	}

	private static int lineOf(Throwable failure) {
		return LINE.matcher(String.valueOf(failure.getMessage()))
			.results()
			.map((match) -> Integer.valueOf(match.group(1)))
			.reduce(0, (context, problem) -> problem);
	}

	private static List<PropertySource<?>> load(Resource file) throws IOException {
		String name = String.valueOf(file.getFilename());
		PropertySourceLoader loader = name.endsWith(".properties") ? new PropertiesPropertySourceLoader()
				: new YamlPropertySourceLoader();
		return loader.load(name, file);
	}

}
