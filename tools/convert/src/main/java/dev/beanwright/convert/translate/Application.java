package dev.beanwright.convert.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.GenericBeanDefinition;

import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * The Spring Boot application that imports the XML, in the terms of the XML's own
 * definitions.
 */
final class Application {

	private static final String NEIGHBOUR = Survey.Neighbour.class.getName();

	private final Survey survey;

	private final List<Defined> beans;

	private final Map<String, String> aliases = new HashMap<>();

	Application(Survey survey) {
		this.survey = survey;
		Item item = Item.application();
		this.beans = survey.beans().stream().map((bean) -> new Defined(bean.name(), item, definition(bean))).toList();
		survey.beans().forEach((bean) -> bean.aliases().forEach((alias) -> this.aliases.put(alias, bean.name())));
	}

	private static BeanDefinition definition(Survey.Neighbour bean) {
		GenericBeanDefinition definition = new GenericBeanDefinition();
		definition.setAttribute(NEIGHBOUR, bean);
		definition.setBeanClassName(bean.type());
		definition.setPrimary(bean.primary());
		definition.setAutowireCandidate(bean.candidate());
		definition.setScope(bean.singleton() ? BeanDefinition.SCOPE_SINGLETON : BeanDefinition.SCOPE_PROTOTYPE);
		definition
			.setRole(bean.infrastructure() ? BeanDefinition.ROLE_INFRASTRUCTURE : BeanDefinition.ROLE_APPLICATION);
		if (bean.qualifier() != null) {
			definition.addQualifier(new AutowireCandidateQualifier(Qualifier.class, bean.qualifier()));
		}
		return definition;
	}

	/** Whether the application has the definition, and the XML does not. */
	static boolean defines(BeanDefinition definition) {
		return definition.hasAttribute(NEIGHBOUR);
	}

	/** Whether the definition's class is only what some factory declares. */
	static boolean declaresOnly(BeanDefinition definition) {
		return definition.getAttribute(NEIGHBOUR) instanceof Survey.Neighbour bean && !bean.constructed();
	}

	Survey survey() {
		return this.survey;
	}

	List<Defined> beans() {
		return this.beans;
	}

	String canonicalName(String name) {
		return this.aliases.getOrDefault(name, name);
	}

	/** Whether a named bean of this class would make some conditional bean back off. */
	boolean backsOffFor(Class<?> type) {
		return this.survey.missingTypes().stream().anyMatch((missing) -> Classes.is(type, missing));
	}

	/**
	 * What the move from {@code @ImportResource} to {@code @Import} changes by itself.
	 */
	Optional<String> warning() {
		return Optional.ofNullable(this.survey.importer())
			.filter((importer) -> !importer.beans().isEmpty())
			.map((importer) -> "The converted beans are registered before those of " + importer.name() + " ("
					+ String.join(", ", importer.beans().stream().sorted().toList())
					+ "), and the XML's came after them. If the order matters, "
					+ "as compare will show, move those methods to a class that is imported first.");
	}

}
