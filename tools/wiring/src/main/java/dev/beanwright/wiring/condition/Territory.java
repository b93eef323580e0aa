package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.util.AntPathMatcher;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.recording.Names;

/**
 * The packages that the application scans, and the wider ones that its authors write in.
 */
final class Territory {

	// These names are shared by many, so an organisation's name has one more part.
	private static final Pattern ORGANISATION = Pattern
		.compile("^(?:org\\.springframework\\.|(?:com|io)\\.github\\.|\\w+\\.(?=\\w))?\\w+");

	private final AntPathMatcher matcher = new AntPathMatcher(".");

	private final List<String> scanned = new ArrayList<>();

	private final List<String> organisations;

	/**
	 * Works out the territory.
	 * @param scans the packages that annotations and XML ask to scan
	 * @param scannedClasses the classes that any scan found; code may have started one
	 * @param applicationPackages the packages of the application's classes
	 */
	Territory(List<String> scans, Stream<String> scannedClasses, List<String> applicationPackages) {
		scans.stream().distinct().forEach(this.scanned::add);
		scannedClasses.sorted(Comparator.comparing(ClassUtils::getPackageName)).forEach((name) -> {
			if (!isScanned(name)) {
				this.scanned.add(ClassUtils.getPackageName(name));
			}
		});
		this.organisations = Stream.concat(applicationPackages.stream(), this.scanned.stream())
			.flatMap((name) -> ORGANISATION.matcher(name).results().map(MatchResult::group))
			.filter((name) -> !name.matches("org\\.springframework\\.(boot|cloud|data)"))
			.distinct()
			.toList();
	}

	List<String> scanned() {
		return this.scanned;
	}

	List<String> organisations() {
		return this.organisations;
	}

	boolean isScanned(String className) {
		return this.scanned.stream().anyMatch((name) -> name.isEmpty() || this.matcher.match(name + ".**", className));
	}

	boolean holds(String className) {
		return !className.contains(".")
				|| this.organisations.stream().anyMatch((name) -> className.startsWith(name + "."));
	}

	String outsideScan(String className) {
		return this.scanned.isEmpty() ? "no package is scanned" : "its package " + ClassUtils.getPackageName(className)
				+ " is not scanned (the scan covers " + Names.list(this.scanned) + ")";
	}

}
