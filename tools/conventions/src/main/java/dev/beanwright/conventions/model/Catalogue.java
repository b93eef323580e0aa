package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.ClassPath;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.conventions.syntax.Value.ClassLiteral;

/**
 * All that an application could load: the checkout's classes, XML and Boot metadata.
 */
final class Catalogue {

	private static final Pattern CLASS_NAME = Pattern.compile("[\\w.]+\\.\\p{Lu}[\\w$]*");

	private static final Pattern OVERRIDING = Pattern
		.compile("(?im)^[^#\\n]*allow-?bean-?definition-?overriding\\W+true");

	final TypeIndex types;

	final XmlFiles xml;

	/** Whether no file had to be skipped. */
	final boolean complete;

	final Set<BuildModule> modulesThatAllowOverriding = new HashSet<>();

	/**
	 * The classes that an import names, a selector may choose, or other code hands
	 * around.
	 */
	final Set<TypeDecl> imported = new HashSet<>();

	private final Map<BuildModule, List<TypeDecl>> typesByModule = new LinkedHashMap<>();

	private final Set<String> listedAutoConfigurations = new HashSet<>();

	Catalogue(SourceTree tree, BuildModules modules, ClassPath classPath) {
		this.types = new TypeIndex(tree, modules, classPath);
		this.xml = new XmlFiles(tree, modules);
		this.complete = tree.skipped().isEmpty();
		for (TypeDecl type : this.types.relevantTypes()) {
			this.typesByModule.computeIfAbsent(type.file().module(), (key) -> new ArrayList<>()).add(type);
			importsOf(type).forEach((one) -> Optional.ofNullable(one.declaration()).ifPresent(this.imported::add));
			this.imported.addAll(isSelector(type) ? choicesOf(type) : configurationsNamedIn(type));
		}
		for (SourceFile file : tree.files()) {
			if (file.name().endsWith("AutoConfiguration.imports") || file.name().equals("spring.factories")) {
				CLASS_NAME.matcher(SourceText.readOrEmpty(file.location()).replaceAll("#.*", ""))
					.results()
					.forEach((name) -> this.listedAutoConfigurations.add(name.group().replace('$', '.')));
			}
			else if (file.name().matches("(application|bootstrap).*")
					&& OVERRIDING.matcher(SourceText.readOrEmpty(file.location())).find()) {
				this.modulesThatAllowOverriding.add(modules.of(file));
			}
		}
	}

	Set<BuildModule> modules() {
		return this.typesByModule.keySet();
	}

	Stream<TypeDecl> visibleFrom(BuildModule module) {
		return module.visible().stream().flatMap((other) -> this.typesByModule.getOrDefault(other, List.of()).stream());
	}

	boolean isAutoConfiguration(TypeDecl type) {
		return type.has(Names.AUTO_CONFIGURATION) || isListed(type);
	}

	boolean isListed(TypeDecl type) {
		return this.listedAutoConfigurations.contains(type.qualifiedName()) && definesBeans(type);
	}

	static boolean definesBeans(TypeDecl type) {
		return !type.isInterface() && (Roles.isStereotyped(type) || !Roles.allBeanMethods(type).isEmpty()
				|| type.has(Names.IMPORT, Names.IMPORT_RESOURCE, Names.COMPONENT_SCAN, Names.COMPONENT_SCANS));
	}

	static List<Type> importsOf(TypeDecl type) {
		return type.mergedAnnotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.IMPORT))
			.flatMap((annotation) -> annotation.types("value").stream())
			.toList();
	}

	static boolean isSelector(TypeDecl type) {
		return type.type().is(Names.IMPORT_SELECTOR) || type.type().is(Names.IMPORT_REGISTRAR);
	}

	/** The configurations that a selector names, directly or in an enum that it names. */
	static List<TypeDecl> choicesOf(TypeDecl selector) {
		return mentionedBy(selector)
			.flatMap((type) -> type.type().is("java.lang.Enum") ? mentionedBy(type) : Stream.of(type))
			.flatMap((type) -> type.equals(selector) ? type.nested().stream() : Stream.of(type))
			.filter(Catalogue::definesBeans)
			.distinct()
			.toList();
	}

	private static List<TypeDecl> configurationsNamedIn(TypeDecl type) {
		return Stream.concat(Stream.of(type.initializers()), type.methods().stream().map(MethodDecl::body))
			.flatMap((body) -> body.classLiterals().stream())
			.map(ClassLiteral::type)
			.filter(Type::inProject)
			.flatMap((named) -> Stream.ofNullable(named.declaration()))
			.filter((named) -> !named.equals(type) && Roles.isConfiguration(named))
			.toList();
	}

	private static Stream<TypeDecl> mentionedBy(TypeDecl type) {
		return type.mentionedTypes()
			.keySet()
			.stream()
			.filter(Type::inProject)
			.flatMap((mentioned) -> Stream.ofNullable(mentioned.declaration()));
	}

}
