package dev.beanwright.conventions.rule.xml;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.XmlDefinition;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * The part of {@link XmlUnresolved} that looks for one bean's class, setters and methods.
 */
final class XmlMembers {

	private static final Set<String> INHERITED_BY_ALL = Set.of("toString", "hashCode", "getClass", "valueOf", "values");

	private final Project project;

	private final XmlFile file;

	private final XmlDefinition definition;

	private final XmlElement bean;

	private final Reporter reporter;

	XmlMembers(Project project, XmlFile file, XmlDefinition definition, Reporter reporter) {
		this.project = project;
		this.file = file;
		this.definition = definition;
		this.bean = definition.chain().get(0);
		this.reporter = reporter;
	}

	/** Checks a method that an element of another schema names on this bean. */
	void checkCalled(XmlElement caller) {
		TypeDecl type = this.definition.isConstructed() ? fullyKnown(this.definition.inherited("class")) : null;
		if (type != null && !type.type().is(Names.FACTORY_BEAN) && !type.file().importsFrom("lombok")) {
			checkMethod(type, caller, "<" + caller.name() + ">", caller.attribute("method"));
		}
	}

	void check(Map<String, XmlElement> beans, boolean readsAnnotations) {
		checkClass(this.bean.attribute("class").strip());
		XmlElement factory = beans.get(this.definition.inherited("factory-bean"));
		XmlDefinition maker = (factory != null) ? XmlDefinition.of(factory, beans::get) : this.definition;
		TypeDecl type = fullyKnown(maker.inherited("class"));
		if (type == null) {
			return;
		}
		if (this.definition.isConstructed()) {
			this.definition.chain()
				.forEach((element) -> XmlFile.properties(element).forEach((it) -> checkProperty(type, it)));
			new XmlConstructors(this.file, this.definition, type).check(readsAnnotations, this.reporter);
			checkMethod(type, "init-method", this.definition.inherited("init-method"));
			checkMethod(type, "destroy-method", this.definition.inherited("destroy-method"));
			Stream.of("lookup-method", "replaced-method")
				.forEach((kind) -> this.bean.children(kind)
					.forEach((it) -> checkMethod(type, kind, it.attribute("name"))));
		}
		else if (factory == null || (maker.isConstructed() && !type.type().is(Names.FACTORY_BEAN))) {
			checkMethod(type, "factory-method", this.definition.inherited("factory-method"));
		}
	}

	// The class may also be generated, or come from a jar that shares the package.
	private void checkClass(String name) {
		Type type = this.project.index().type(name, this.file.module());
		String packageName = name.replaceFirst("\\.\\p{Lu}.*", "");
		if (!name.isEmpty() && !XmlFile.isComputed(name) && this.project.index().hasPackage(packageName)
				&& !type.inProject() && type.declaration() == null
				&& !this.project.unread().mentions(type.simpleName())) {
			this.reporter.add(this.file.site(this.bean), name,
					this.file.module().usesOtherJars() ? Severity.ADVICE : Severity.WARNING,
					"The package " + packageName + " has no class " + type.simpleName() + " in these sources.",
					"Correct the class's name, unless it is generated or comes from a jar.");
		}
	}

	/** The class of this name, if none of its methods can be out of sight. */
	private @Nullable TypeDecl fullyKnown(String name) {
		TypeDecl type = this.project.index().type(name, this.file.module()).declaration();
		if (type == null || type.isSketch() || (!type.inProject() && !this.project.classPath().isSupplied())) {
			return null;
		}
		for (TypeDecl owner : type.hierarchy()) {
			Type parent = owner.superclass();
			TypeDecl declared = (parent != null) ? parent.declaration() : owner;
			if (declared == null || declared.isSketch() || owner.file().importsFrom("lombok.experimental.Delegate")) {
				return null;
			}
		}
		return type;
	}

	private void checkProperty(TypeDecl type, Map.Entry<String, XmlElement> property) {
		String name = property.getKey();
		String setter = "set" + Names.capitalize(name);
		// A path such as "pool.size" goes through getters, into types that may be
		// unknown.
		if (!name.matches("\\w+") || type.allMethods().anyMatch((method) -> isSetter(method, setter))
				|| type.hierarchy()
					.stream()
					.flatMap((owner) -> owner.fields().stream())
					.anyMatch((field) -> Lombok.hasSetter(field)
							&& Names.capitalize(field.name()).endsWith(Names.capitalize(name)))) {
			return;
		}
		XmlElement where = this.bean.tree().anyMatch(property.getValue()::equals) ? property.getValue() : this.bean;
		this.reporter.add(this.file.site(where), name, true,
				type.name() + " has no public setter for the property '" + name + "', so the bean cannot be made.",
				Wording
					.nearest(setter,
							type.allMethods().map(MethodDecl::name).filter((it) -> it.startsWith("set")).toList())
					.map((other) -> "Write '" + Names.decapitalize(other.substring(3)) + "' if that is meant, or add ")
					.orElse("Correct the name, or add ") + setter + "().");
	}

	private static boolean isSetter(MethodDecl method, String name) {
		return method.name().startsWith("set") && name.equals("set" + Names.capitalize(method.name().substring(3)))
				&& method.isPublic() && !method.parameters().isEmpty();
	}

	private void checkMethod(TypeDecl type, String attribute, String name) {
		checkMethod(type, this.bean, attribute, name);
	}

	private void checkMethod(TypeDecl type, XmlElement where, String attribute, String name) {
		// AspectJ's compiler adds aspectOf().
		boolean generated = attribute.equals("factory-method")
				&& (name.equals("aspectOf") || type.file().importsFrom("lombok"));
		if (name.matches("\\w+") && !generated && !INHERITED_BY_ALL.contains(name)
				&& type.allMethods().noneMatch((method) -> method.name().equals(name))) {
			// An interface from a jar may bring a default method.
			boolean certain = type.hasKnownAncestors();
			this.reporter.add(this.file.site(where), name, certain,
					type.name() + " has no method " + name + "() for " + attribute + ", so the bean cannot be made.",
					"Correct the name, or add the method.");
		}
	}

}
