package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.jspecify.annotations.Nullable;

import dev.beanwright.toolsupport.XmlElement;

/**
 * A {@code bean} element together with its parents, nearest first.
 *
 * @param chain the element and its parents
 * @param complete whether every parent was found
 */
public record XmlDefinition(List<XmlElement> chain, boolean complete) {

	public static XmlDefinition of(XmlElement bean, Function<String, @Nullable XmlElement> byName) {
		List<XmlElement> chain = new ArrayList<>();
		for (XmlElement element = bean; element != null && !chain.contains(element);) {
			chain.add(element);
			if (element.attribute("parent").isEmpty()) {
				return new XmlDefinition(chain, true);
			}
			element = byName.apply(element.attribute("parent"));
		}
		return new XmlDefinition(chain, false);
	}

	/** Each named bean of these files, by every name and alias. */
	public static Map<String, XmlElement> byName(Collection<XmlFile> files) {
		Map<String, XmlElement> beans = new HashMap<>();
		List<XmlElement> elements = files.stream().flatMap((file) -> file.topLevel().stream()).toList();
		elements.stream()
			.filter((element) -> XmlFile.is(element, "bean"))
			.forEach((bean) -> XmlFile.names(bean).forEach((name) -> beans.put(name, bean)));
		elements.stream()
			.filter((element) -> XmlFile.is(element, "alias") && beans.containsKey(element.attribute("name")))
			.forEach((alias) -> beans.putIfAbsent(alias.attribute("alias"), beans.get(alias.attribute("name"))));
		return beans;
	}

	/** The value of an attribute that children inherit, or an empty string. */
	public String inherited(String attribute) {
		return this.chain.stream()
			.map((element) -> element.attribute(attribute).strip())
			.filter((value) -> !value.isEmpty())
			.findFirst()
			.orElse("");
	}

	/** Whether Spring makes it with a constructor of its class. */
	public boolean isConstructed() {
		return this.complete && inherited("factory-method").isEmpty() && !inherited("class").isEmpty();
	}

}
