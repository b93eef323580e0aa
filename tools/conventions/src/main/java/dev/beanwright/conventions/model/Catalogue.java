package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.AutoConfigurations.Listing;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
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

	final TypeIndex types;

	final XmlFiles xml;

	/** Whether all the code was read. */
	final boolean complete;

	final UnreadCode unread;

	final TestSources tests = new TestSources();

	final JavaBeans beans = new JavaBeans();

	final AutoConfigurations listed;

	/**
	 * The classes that an import names, a selector may choose, or other code hands
	 * around.
	 */
	final Set<TypeDecl> imported = new HashSet<>();

	private final Map<BuildModule, List<TypeDecl>> typesByModule = new LinkedHashMap<>();

	Catalogue(SourceTree tree, BuildModules modules, ClassPath classPath) {
		this.types = new TypeIndex(tree, modules, classPath);
		this.xml = new XmlFiles(tree, modules);
		this.unread = new UnreadCode(tree);
		this.listed = new AutoConfigurations(tree, modules);
		this.complete = tree.skipped().isEmpty() && this.unread.isEmpty();
		for (TypeDecl type : this.types.relevantTypes()) {
			this.typesByModule.computeIfAbsent(type.module(), (key) -> new ArrayList<>()).add(type);
			importsOf(type).forEach((one) -> Optional.ofNullable(one.declaration()).ifPresent(this.imported::add));
			this.imported.addAll(isSelector(type) ? choicesOf(type) : configurationsNamedIn(type));
		}
	}

	Set<BuildModule> modules() {
		return this.typesByModule.keySet();
	}

	Stream<TypeDecl> visibleFrom(BuildModule module) {
		return module.visible().stream().flatMap((other) -> this.typesByModule.getOrDefault(other, List.of()).stream());
	}

	boolean isAutoConfiguration(TypeDecl type) {
		return type.has(Names.AUTO_CONFIGURATION) || (this.listed.mention(type.qualifiedName()) && definesBeans(type));
	}

	boolean isListed(TypeDecl type, BuildModule application) {
		return this.listed.reach(type.qualifiedName(), application) && definesBeans(type);
	}

	/** The project's classes that the files on a module's class path list for Boot. */
	Stream<Map.Entry<Listing, TypeDecl>> listedFor(BuildModule module) {
		return this.listed.all()
			.filter((listing) -> module.sees(listing.module()) && module.boot().map(listing::isReadBy).orElse(true))
			.flatMap((listing) -> Stream.ofNullable(this.types.type(listing.className(), module).declaration())
				.filter((type) -> type.inProject() && !type.isAbstract())
				.map((type) -> Map.entry(listing, type)));
	}

	static boolean definesBeans(TypeDecl type) {
		return !type.isInterface()
				&& (Roles.isStereotyped(type) || !Roles.allBeanMethods(type).isEmpty() || type.has(Names.IMPORT,
						Names.IMPORT_RESOURCE, Names.COMPONENT_SCAN, Names.COMPONENT_SCANS, Names.ENABLE_PROPERTIES));
	}

	static List<Type> importsOf(TypeDecl type) {
		return type.mergedAnnotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.IMPORT, Names.IMPORT_AUTO_CONFIGURATION))
			.flatMap((annotation) -> annotation.types("value", "classes").stream())
			.toList();
	}

	static boolean isSelector(TypeDecl type) {
		return type.type().is(Names.IMPORT_SELECTOR) || type.type().is(Names.IMPORT_REGISTRAR)
				|| type.type().is("org.springframework.beans.factory.BeanRegistrar");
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

	static List<TypeDecl> configurationsNamedIn(TypeDecl type) {
		if (!type.file().configures()) {
			return List.of();
		}
		return Stream.concat(Stream.of(type.initializers()), type.methods().stream().map(MethodDecl::body))
			.flatMap((body) -> body.classLiterals().stream())
			.map(ClassLiteral::type)
			.flatMap(Type::ownDeclaration)
			.filter((named) -> !named.equals(type) && Roles.isConfiguration(named))
			.toList();
	}

	private static Stream<TypeDecl> mentionedBy(TypeDecl type) {
		return type.mentionedTypes().keySet().stream().flatMap(Type::ownDeclaration);
	}

}
