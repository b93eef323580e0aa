package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.xml.XmlElement;
import dev.beanwright.conventions.xml.XmlReader;

/**
 * Reads POMs, with the parents that lie in the checkout.
 */
final class MavenReader {

	private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

	private static final Pattern MAJOR = Pattern.compile("(\\d{1,3})\\.");

	private final Map<Path, Optional<XmlElement>> poms = new HashMap<>();

	BuildFile read(Path file) {
		List<XmlElement> lineage = lineage(file);
		if (lineage.isEmpty()) {
			return BuildFile.NONE;
		}
		Map<String, String> properties = new HashMap<>();
		List<Dependency> dependencies = new ArrayList<>();
		for (XmlElement pom : lineage) {
			pom.children("properties")
				.forEach((all) -> all.children().forEach((one) -> properties.putIfAbsent(one.name(), one.text())));
			pom.children("dependencies", "dependency")
				.stream()
				.filter((dependency) -> !dependency.childText("scope").equals("test"))
				.forEach((dependency) -> dependencies.add(dependency(dependency)));
		}
		return new BuildFile(lineage.get(0).childText("artifactId"), dependencies, springVersion(lineage, properties));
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
		return Files.isRegularFile(file) ? this.poms.computeIfAbsent(file, XmlReader::readIfSound).orElse(null) : null;
	}

	private static Dependency dependency(XmlElement element) {
		boolean transitive = !element.childText("optional").equals("true")
				&& !element.childText("scope").equals("provided");
		Set<String> exclusions = element.children("exclusions", "exclusion", "artifactId")
			.stream()
			.map(XmlElement::text)
			.collect(Collectors.toSet());
		return new Dependency(element.childText("artifactId"), transitive, exclusions);
	}

	private static OptionalInt springVersion(List<XmlElement> lineage, Map<String, String> properties) {
		List<OptionalInt> clues = new ArrayList<>();
		clues.add(major("${spring-framework.version}", properties, 0));
		for (XmlElement pom : lineage) {
			Stream
				.of(pom.children("dependencies", "dependency"),
						pom.children("dependencyManagement", "dependencies", "dependency"), pom.children("parent"),
						pom.children("build", "plugins", "plugin"))
				.flatMap(List::stream)
				.forEach((artifact) -> clues.add(springVersion(artifact, properties)));
		}
		clues.add(major("${spring-boot.version}", properties, BuildFile.BOOT_TO_SPRING));
		return clues.stream().flatMapToInt(OptionalInt::stream).findFirst();
	}

	private static OptionalInt springVersion(XmlElement artifact, Map<String, String> properties) {
		String version = artifact.childText("artifactId").startsWith("spring-") ? artifact.childText("version") : "";
		return switch (artifact.childText("groupId")) {
			case "org.springframework" -> major(version, properties, 0);
			case "org.springframework.boot" -> major(version, properties, BuildFile.BOOT_TO_SPRING);
			default -> OptionalInt.empty();
		};
	}

	private static OptionalInt major(String version, Map<String, String> properties, int offset) {
		String value = version;
		for (int depth = 0; depth < 5; depth++) {
			Matcher property = PROPERTY.matcher(value);
			value = property.lookingAt() ? properties.getOrDefault(property.group(1), "") : value;
		}
		Matcher major = MAJOR.matcher(value);
		return major.lookingAt() ? OptionalInt.of(Integer.parseInt(major.group(1)) + offset) : OptionalInt.empty();
	}

}
