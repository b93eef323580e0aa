package dev.beanwright.conventions.rule.xml;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.XmlDefinition;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * The part of {@link XmlUnresolved} that looks for a constructor that takes a bean's
 * arguments.
 *
 * @param file the file that has the bean
 * @param definition the bean, with its parents
 * @param type its class
 */
record XmlConstructors(XmlFile file, XmlDefinition definition, TypeDecl type) {

	void check(boolean readsAnnotations, Reporter reporter) {
		XmlElement bean = this.definition.chain().get(0);
		List<List<VariableDecl>> constructors = constructors();
		// A child's arguments may replace its parent's or add to them.
		List<XmlElement> giving = this.definition.chain()
			.stream()
			.filter((element) -> !arguments(element).isEmpty())
			.toList();
		if (giving.size() > 1 || !this.type.inProject() || this.type.isAbstract()
				|| this.type.constructors().stream().anyMatch((one) -> !one.annotations().isEmpty())) {
			return;
		}
		List<Map.Entry<String, XmlElement>> arguments = giving.isEmpty() ? List.of() : arguments(giving.get(0));
		// Autowiring fills the parameters that are left, and so does annotation
		// processing for a sole constructor.
		boolean filled = (readsAnnotations && constructors.size() == 1) || new Lombok(this.type).marksConstructor()
				|| bean.lineage()
					.anyMatch((outer) -> (outer.attribute("autowire") + outer.attribute("default-autowire"))
						.matches("constructor|autodetect"));
		// Whoever asks for a prototype may pass its arguments.
		if (!this.definition.inherited("scope").equals("prototype") && constructors.stream()
			.noneMatch((parameters) -> parameters.size() == arguments.size()
					|| (filled && parameters.size() > arguments.size()))) {
			reporter.add(this.file.site(bean), "constructor", true,
					this.type.name() + " has no constructor with " + arguments.size() + " parameter"
							+ ((arguments.size() != 1) ? "s" : "") + ", so the bean cannot be made.",
					"Give it a constructor-arg for each of "
							+ Wording.list(constructors.stream().map(XmlConstructors::describe).toList())
								.replace(" and (", " or (")
							+ ".");
			return;
		}
		List<String> known = constructors.stream().flatMap(List::stream).map(VariableDecl::name).toList();
		arguments.stream()
			.filter((argument) -> !argument.getKey().isEmpty() && !known.contains(argument.getKey()))
			.forEach((argument) -> reporter.add(this.file.site(giving.get(0).equals(bean) ? argument.getValue() : bean),
					argument.getKey(), true,
					"No constructor of " + this.type.name() + " has a parameter '" + argument.getKey()
							+ "', so the bean cannot be made.",
					"Name one of " + Wording.list(known.stream().distinct().toList()) + "."));
	}

	private List<List<VariableDecl>> constructors() {
		List<List<VariableDecl>> all = Stream
			.concat(this.type.constructors().stream().map(MethodDecl::parameters),
					new Lombok(this.type).constructors().stream())
			.toList();
		return all.isEmpty() ? List.of(List.of()) : all;
	}

	/** The name of each argument, which is empty if it has none, and its element. */
	private static List<Map.Entry<String, XmlElement>> arguments(XmlElement bean) {
		Stream<Map.Entry<String, XmlElement>> brief = XmlFile.shortcuts(bean, "c")
			.keySet()
			.stream()
			.map((name) -> Map.entry(name.startsWith("_") ? "" : XmlFile.javaName(name), bean));
		return Stream
			.concat(brief,
					bean.children("constructor-arg").stream().map((child) -> Map.entry(child.attribute("name"), child)))
			.toList();
	}

	private static String describe(List<VariableDecl> parameters) {
		return parameters.stream()
			.map((one) -> one.type() + " " + one.name())
			.collect(Collectors.joining(", ", "(", ")"));
	}

}
