package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.context.annotation.Profile;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/**
 * Finds the profiles that an application names in its settings, annotations and XML.
 */
final class NamedProfiles {

	private static final Pattern IN_XML = Pattern.compile("<(?:\\w+:)?beans\\b[^>]*\\sprofile\\s*=\\s*[\"']([^\"']*)");

	private NamedProfiles() {
	}

	static List<String> of(Class<?> mainClass) throws IOException {
		ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(mainClass.getClassLoader());
		List<String> expressions = new ArrayList<>(new SettingsFiles(mainClass.getClassLoader()).profiles().toList());
		String location = mainClass.getProtectionDomain().getCodeSource().getLocation().toString();
		String root = location.endsWith("/") ? location : "jar:" + location + "!/";
		Set<Resource> classes = new LinkedHashSet<>(List.of(resolver.getResources(root + "**/*.class")));
		if (!mainClass.getPackageName().isEmpty()) {
			classes.addAll(List.of(resolver
				.getResources("classpath*:" + ClassUtils.classPackageAsResourcePath(mainClass) + "/**/*.class")));
		}
		MetadataReaderFactory readers = new CachingMetadataReaderFactory(resolver);
		for (Resource file : classes) {
			AnnotationMetadata type = readers.getMetadataReader(file).getAnnotationMetadata();
			Stream.concat(Stream.of(type), type.getAnnotatedMethods(Profile.class.getName()).stream())
				.flatMap((element) -> element.getAnnotations().stream(Profile.class))
				.forEach((profile) -> expressions.addAll(List.of(profile.getStringArray("value"))));
		}
		for (Resource file : resolver.getResources(root + "**/*.xml")) {
			IN_XML.matcher(file.getContentAsString(StandardCharsets.ISO_8859_1))
				.results()
				.forEach((match) -> expressions.add(match.group(1)));
		}
		return expressions.stream()
			.flatMap(Pattern.compile("[\\s,;!&|()]+")::splitAsStream)
			.filter((name) -> !name.isEmpty() && !name.equals("default") && !name.contains("$"))
			.distinct()
			.sorted()
			.toList();
	}

}
