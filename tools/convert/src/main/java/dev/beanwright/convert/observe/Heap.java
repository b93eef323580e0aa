package dev.beanwright.convert.observe;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;

/**
 * A copy of the objects that the beans reach, in a form that two JVMs can compare.
 *
 * @param roots the node of each bean, by name; a factory bean's own has a leading
 * ampersand
 * @param nodes every node, by its number
 */
public record Heap(Map<String, Integer> roots, List<Node> nodes) implements Serializable {

	/** The part that lists the keys of a map that keeps them in order. */
	public static final String ORDER = " (order of keys)";

	/**
	 * An object or a value.
	 *
	 * @param type its class
	 * @param value its text if it is a value, whose identity does not count
	 * @param parts the nodes of its fields or elements, by their step in a path
	 * @param depth how much of it was read
	 */
	public record Node(String type, @Nullable String value, Map<String, Integer> parts,
			Depth depth) implements Serializable {
	}

	/** How much of an object was read. */
	public enum Depth {

		WHOLE, PARTLY, NOT_AT_ALL

	}

}
