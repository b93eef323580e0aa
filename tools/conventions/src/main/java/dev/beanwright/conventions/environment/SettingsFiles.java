package dev.beanwright.conventions.environment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * The settings files of a checkout, each read when a rule first asks about its module.
 */
public final class SettingsFiles {

	private static final Pattern SETTINGS = Pattern.compile(
			"(?i)(.*/)?((application|bootstrap)[^/]*" + "|(resources|config|conf|WEB-INF)/.*)\\.(properties|ya?ml)");

	private static final Pattern OTHER_DATA = Pattern.compile(
			"(?i).*(/(i18n|static|public|templates|changelog|db)/.*|/(messages|openapi|swagger)[^/]*|_[a-z]{2}\\.\\w+)");

	private final Map<BuildModule, List<SourceFile>> files = new LinkedHashMap<>();

	private final Map<SourceFile, Optional<List<Setting>>> contents = new HashMap<>();

	private final Map<BuildModule, Environment> environments = new HashMap<>();

	public SettingsFiles(SourceTree tree, BuildModules modules) {
		for (SourceFile file : tree.files()) {
			if (SETTINGS.matcher(file.path()).matches()
					&& (file.name().startsWith("application") || !OTHER_DATA.matcher(file.path()).matches())) {
				this.files.computeIfAbsent(modules.of(file), (module) -> new ArrayList<>()).add(file);
			}
		}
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
			.map((file) -> this.contents.computeIfAbsent(file, SettingsFiles::read))
			.toList();
		return new Environment(all.stream().flatMap(Optional::stream).flatMap(List::stream).toList(),
				all.stream().allMatch(Optional::isPresent));
	}

	private static Optional<List<Setting>> read(SourceFile file) {
		try {
			return Optional.of(SettingsReader.read(file));
		}
		catch (UnreadableException ex) {
			// A template for some other tool is no loss.
			return file.name().matches("(application|bootstrap).*") ? Optional.empty() : Optional.of(List.of());
		}
	}

}
