package dev.beanwright.wiring.origin;

import java.util.List;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.Origin;

/**
 * Where a definition comes from, and how it got into the context.
 *
 * @param origin the definition's own place
 * @param chain the steps from the application class to that place
 * @param group the configuration class, file, registrar or package that it belongs to
 * @param authors the classes that could make it the application's own
 * @param place its element, if it is defined in XML
 */
public record Provenance(Origin origin, List<String> chain, String group, List<String> authors,
		XmlFiles.@Nullable Place place) {
}
