package dev.beanwright.wiring.origin;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Where the container looked for definitions.
 *
 * @param packages the packages, or patterns, that it scanned
 * @param imported the classes that it was asked to import
 * @param profiledOut the XML elements that it passed over
 * @param selectorsNaming finds the selectors that could have chosen a class
 */
public record Reach(List<String> packages, Set<String> imported, List<XmlBean> profiledOut,
		Function<String, List<String>> selectorsNaming) {

	/**
	 * A bean element within a {@code <beans>} element whose profiles are not active.
	 *
	 * @param name its first name, or else its class
	 * @param type its class, if it names one
	 * @param source its file and line
	 * @param profiles the profiles that it needs
	 */
	public record XmlBean(String name, String type, String source, List<String> profiles) {
	}

}
