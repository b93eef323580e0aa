package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.toolsupport.XmlElement;

/**
 * Reads POMs, with the parents that lie in the checkout.
 */
final class MavenReader {

	private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

	private final Map<Path, Optional<XmlElement>> poms = new HashMap<>();

	BuildFile read(Path file) {
		List<XmlElement> lineage = lineage(file);
		if (lineage.isEmpty()) {
			return BuildFile.none("");
		}
		XmlElement own = lineage.get(0);
		String group = own.childText("groupId").isEmpty() ? own.childText("parent", "groupId")
				: own.childText("groupId");
		Map<String, String> properties = new HashMap<>(Map.of("project.groupId", group));
		all(lineage, "properties")
			.forEach((all) -> all.children().forEach((one) -> properties.putIfAbsent(one.name(), one.text())));
		List<Dependency> dependencies = all(lineage, "dependencies", "dependency")
			.filter((dependency) -> !dependency.childText("scope").equals("test"))
			.map((dependency) -> dependency(dependency, properties))
			.toList();
		Set<String> tools = all(lineage, "build").flatMap(XmlElement::tree)
			.filter((element) -> element.name().equals("artifactId"))
			.map(XmlElement::text)
			.filter((plugin) -> !plugin.startsWith("spring-boot"))
			.collect(Collectors.toSet());
		Optional<Version> boot = version("org.springframework.boot", lineage, properties)
			.or(() -> Version.parse(resolve("${spring-boot.version}", properties)));
		Optional<Version> spring = Version.parse(resolve("${spring-framework.version}", properties))
			.or(() -> boot.map(Version::springOfBoot))
			.or(() -> version("org.springframework", lineage, properties));
		// A parent from elsewhere, or a profile, may bring dependencies of its own.
		boolean exact = lineage.get(lineage.size() - 1)
			.childText("parent", "groupId")
			.matches("(org\\.(spring|apache).*)?")
				&& all(lineage, "profiles", "profile", "dependencies").findAny().isEmpty();
		boolean excludes = own.tree()
			.filter((plugin) -> plugin.childText("artifactId").equals("maven-compiler-plugin"))
			.flatMap(XmlElement::tree)
			.anyMatch((element) -> element.name().equals("exclude"));
		return new BuildFile(own.childText("artifactId"), group, dependencies, tools, spring, boot, excludes, exact);
	}

	private static Stream<XmlElement> all(List<XmlElement> lineage, String... path) {
		return lineage.stream().flatMap((pom) -> pom.children(path).stream());
	}

	private List<XmlElement> lineage(Path file) {
		List<XmlElement> lineage = new ArrayList<>();
		Path path = file;
		XmlElement pom = load(path);
		while (pom != null && !lineage.contains(pom)) {
			lineage.add(pom);
			String parentId = pom.childText("parent", "artifactId");
			String relative = pom.childText("parent", "relativePath").replace('\\', '/');
			path = path.resolveSibling(relative.matches("[\\w ./-]+") ? relative : "..").normalize();
			path = Files.isDirectory(path) ? path.resolve("pom.xml") : path;
			pom = load(path);
			pom = (pom != null && pom.childText("artifactId").equals(parentId)) ? pom : null;
		}
		return lineage;
	}

	private @Nullable XmlElement load(Path file) {
		return Files.isRegularFile(file) ? this.poms.computeIfAbsent(file, SourceText::readXml).orElse(null) : null;
	}

	private static Dependency dependency(XmlElement element, Map<String, String> properties) {
		boolean transitive = !element.childText("optional").equals("true")
				&& !element.childText("scope").equals("provided");
		Set<String> exclusions = element.children("exclusions", "exclusion", "artifactId")
			.stream()
			.map(XmlElement::text)
			.collect(Collectors.toSet());
		return new Dependency(resolve(element.childText("groupId"), properties), element.childText("artifactId"),
				transitive, exclusions);
	}

	// One dependency may be pinned to another version than the parent or a BOM gives the
	// rest.
	private static Optional<Version> version(String group, List<XmlElement> lineage, Map<String, String> properties) {
		return Stream
			.of("parent", "dependencyManagement/dependencies/dependency", "dependencies/dependency",
					"build/plugins/plugin")
			.flatMap((path) -> all(lineage, path.split("/")))
			.filter((artifact) -> artifact.childText("groupId").equals(group)
					&& artifact.childText("artifactId").startsWith("spring-"))
			.flatMap((artifact) -> Version.parse(resolve(artifact.childText("version"), properties)).stream())
			.findFirst();
	}

	private static String resolve(String text, Map<String, String> properties) {
		String value = text;
		for (int depth = 0; depth < 5; depth++) {
			Matcher property = PROPERTY.matcher(value);
			value = property.lookingAt() ? properties.getOrDefault(property.group(1), "") : value;
		}
		return value;
	}

}
