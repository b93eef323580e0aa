package dev.beanwright.convert.observe;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one start and close of the application showed.
 *
 * @param web whether it ran with a servlet context
 * @param beans the application's definitions, by name
 * @param unrelated a Boot application's beans that the XML neither defines nor is
 * injected into, whose state is not read
 * @param machinery the classes of Spring's own beans that act on other beans
 * @param innerTypes the classes of the inner beans that were created
 * @param calls the callbacks, in the order in which they ran
 * @param started the beans' state after the start
 * @param closed their state after the close
 */
public record Observation(boolean web, Map<String, Definition> beans, Set<String> unrelated, Set<String> machinery,
		Set<String> innerTypes, List<Call> calls, Heap started, Heap closed) implements Outcome {

	/** The flag that says why a bean could not be had. */
	public static final String FAILURE = "lookup";

	/** The flag that says whether a bean is injected by its type alone. */
	public static final String CANDIDATE = "autowire candidate";

	/** The flag that holds a bean's type as Spring knows it before creating the bean. */
	public static final String PREDICTED_TYPE = "type before creation";

	/** The flag that counts the database initializers that ran before a bean was made. */
	public static final String INITIALIZERS = "database initializers that ran before it";

	/**
	 * A bean definition.
	 *
	 * @param kind what it is for
	 * @param type the class of the object that it made, or empty if it made none
	 * @param flags its aliases, scope and the like, by name
	 */
	public record Definition(Kind kind, String type, Map<String, String> flags) implements Serializable {
	}

	/**
	 * The callbacks of one object, at start or at close.
	 *
	 * @param atStart whether they ran at start
	 * @param bean the bean's name, which for an inner bean is arbitrary
	 * @param type the object's class
	 * @param methods the methods called
	 * @param ordered whether their place among those of other beans can matter
	 */
	public record Call(boolean atStart, String bean, String type, List<String> methods,
			boolean ordered) implements Serializable {
	}

	/** What a definition is for. */
	public enum Kind {

		BEAN, ABSTRACT, CONFIGURATION

	}

}
