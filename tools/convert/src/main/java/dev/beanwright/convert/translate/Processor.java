package dev.beanwright.convert.translate;

import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.convert.spring.Classes;

/**
 * The annotation processors that any configuration class turns on, and that XML has only
 * if it asks for them.
 */
enum Processor {

	AUTOWIRED("AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME",
			"org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor",
			"Autowired Value Inject Lookup"),

	COMMON("COMMON_ANNOTATION_PROCESSOR_BEAN_NAME",
			"org.springframework.context.annotation.CommonAnnotationBeanPostProcessor",
			"Resource EJB PostConstruct PreDestroy"),

	PERSISTENCE("PERSISTENCE_ANNOTATION_PROCESSOR_BEAN_NAME",
			"org.springframework.orm.jpa.support.PersistenceAnnotationBeanPostProcessor",
			"PersistenceContext PersistenceUnit"),

	EVENTS("EVENT_LISTENER_PROCESSOR_BEAN_NAME", "org.springframework.context.event.EventListenerMethodProcessor",
			"EventListener");

	private final String constant;

	private final String className;

	private final String annotations;

	Processor(String constant, String className, String annotations) {
		this.constant = constant;
		this.className = className;
		this.annotations = annotations;
	}

	/** The constant of {@code AnnotationConfigUtils} that holds its bean's name. */
	String constant() {
		return this.constant;
	}

	String className() {
		return this.className;
	}

	boolean actsOn(Class<?> type) {
		Set<String> names = Set.of(this.annotations.split(" ", -1));
		return Stream.concat(Classes.members(type).stream(), Stream.of(type.getDeclaredConstructors()))
			.anyMatch((member) -> Classes.isAnnotated(member, names));
	}

}
