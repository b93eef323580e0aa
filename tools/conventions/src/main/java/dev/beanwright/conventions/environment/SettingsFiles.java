package dev.beanwright.conventions.environment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * The settings files of a checkout. Boot's own are read at once, and the others when a
 * rule first asks about their module.
 */
public final class SettingsFiles {

	private static final Pattern SETTINGS = Pattern.compile(
			"(?i)(.*/)?((application|bootstrap)[^/]*" + "|(resources|config|conf|WEB-INF)/.*)\\.(properties|ya?ml)");

	private static final Pattern PACKAGED = Pattern
		.compile("(.*/)?src/main/resources/(config/)?(application|bootstrap)(-[^/]+)?\\.(properties|ya?ml)");

	private static final Pattern OTHER_DATA = Pattern.compile(
			"(?i).*(/(i18n|static|public|templates|changelog|db)/.*|/(messages|openapi|swagger)[^/]*|_[a-z]{2}\\.\\w+)");

	private final Map<BuildModule, List<SourceFile>> files = new LinkedHashMap<>();

	private final Map<SourceFile, Optional<List<Setting>>> contents = new HashMap<>();

	private final Map<BuildModule, Environment> environments = new HashMap<>();

	private final Map<SourceFile, UnreadableException> broken = new LinkedHashMap<>();

	private final Predicate<SourceFile> loadedAsProperties;

	/** The predicate picks the YAML files that Spring is told to read as properties. */
	public SettingsFiles(SourceTree tree, BuildModules modules, Predicate<SourceFile> loadedAsProperties) {
		this.loadedAsProperties = loadedAsProperties;
		for (SourceFile file : tree.files()) {
			if (SETTINGS.matcher(file.path()).matches()
					&& (file.name().startsWith("application") || !OTHER_DATA.matcher(file.path()).matches())) {
				this.files.computeIfAbsent(modules.of(file), (module) -> new ArrayList<>()).add(file);
			}
			if (PACKAGED.matcher(file.path()).matches()) {
				this.contents.put(file, read(file));
			}
		}
	}

	/**
	 * The files that Boot loads by itself and that could not be read, with the reasons.
	 */
	public Map<SourceFile, UnreadableException> broken() {
		return this.broken;
	}

	/** What the files on a module's class path, or in the folders above it, set. */
	public Environment of(BuildModule module) {
		return this.environments.computeIfAbsent(module, this::collect);
	}

	private Environment collect(BuildModule module) {
		List<Optional<List<Setting>>> all = Stream
			.concat(module.visible().stream(),
					this.files.keySet().stream().filter((other) -> module.folder().startsWith(other.folder())))
			.distinct()
			.flatMap((other) -> this.files.getOrDefault(other, List.of()).stream())
			.map((file) -> this.contents.computeIfAbsent(file, this::read))
			.toList();
		return new Environment(all.stream().flatMap(Optional::stream).flatMap(List::stream).toList(),
				all.stream().allMatch(Optional::isPresent));
	}

	private Optional<List<Setting>> read(SourceFile file) {
		boolean boots = file.name().matches("(application|bootstrap).*");
		try {
			return Optional.of(SettingsReader.read(file,
					file.hasExtension(".properties") || (!boots && this.loadedAsProperties.test(file))));
		}
		catch (UnreadableException ex) {
			if (PACKAGED.matcher(file.path()).matches()) {
				this.broken.put(file, ex);
			}
			// A template for some other tool is no loss.
			return boots ? Optional.empty() : Optional.of(List.of());
		}
	}

}
