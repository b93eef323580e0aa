package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.modules.Version;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;

/**
 * The classes that Boot's {@code .imports} files and {@code spring.factories} list.
 */
public final class AutoConfigurations {

	private static final Pattern CLASS_NAME = Pattern.compile("[\\w.]+\\.\\p{Lu}[\\w$]*");

	private final Map<String, List<Listing>> listings = new LinkedHashMap<>();

	AutoConfigurations(SourceTree tree, BuildModules modules) {
		for (SourceFile file : tree.files()) {
			if (file.name().endsWith(".imports") || file.name().equals("spring.factories")) {
				read(file, modules.of(file));
			}
		}
	}

	private void read(SourceFile file, BuildModule module) {
		String text = SourceText.readOrEmpty(file.location());
		Set<String> suppressed = Set.copyOf(Site.suppressionsIn(text));
		List<String> lines = text.lines().toList();
		String key = "";
		for (int i = 0; i < lines.size(); i++) {
			String line = lines.get(i).replaceFirst("#.*", "");
			int equals = line.indexOf('=');
			key = (equals < 0) ? key : line.substring(0, equals).strip();
			for (MatchResult match : CLASS_NAME.matcher(line.substring(equals + 1)).results().toList()) {
				String name = match.group().replace('$', '.');
				this.listings.computeIfAbsent(name, (absent) -> new ArrayList<>())
					.add(new Listing(name, new Site(file.path(), i + 1, file.path(), name, suppressed), module,
							key.isEmpty() ? file.name().replaceFirst("\\.imports$", "") : key));
			}
		}
	}

	public Stream<Listing> all() {
		return this.listings.values().stream().flatMap(List::stream);
	}

	/** Whether any file lists the class, even one that Boot no longer reads. */
	public boolean mention(String className) {
		return this.listings.containsKey(className);
	}

	/** Whether the Boot of this module finds the class. */
	public boolean reach(String className, BuildModule module) {
		return this.listings.getOrDefault(className, List.of())
			.stream()
			.anyMatch((listing) -> module.boot().map(listing::isReadBy).orElse(true));
	}

	/**
	 * One entry.
	 *
	 * @param className the class
	 * @param site where it is listed
	 * @param module the module of the file
	 * @param key the type that it is listed under, as a key or in the file's name
	 */
	public record Listing(String className, Site site, BuildModule module, String key) {

		/** Whether it stands under the key that Boot 3 stopped reading. */
		public boolean legacy() {
			return this.key.equals(Names.ENABLE_AUTO_CONFIGURATION);
		}

		boolean isReadBy(Version boot) {
			return legacy() ? boot.major() < 3 : !this.key.equals(Names.AUTO_CONFIGURATION) || boot.isAtLeast(2, 7);
		}

		/** Whether Boot imports the class, whatever annotations it has. */
		boolean isImport() {
			return legacy() || this.key.equals(Names.AUTO_CONFIGURATION);
		}

	}

}
