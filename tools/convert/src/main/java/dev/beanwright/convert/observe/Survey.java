package dev.beanwright.convert.observe;

import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Set;

import org.jspecify.annotations.Nullable;

/**
 * What a Spring Boot application defines around its XML. It holds no type of Spring's, so
 * that the tool's own JVM can read it.
 *
 * @param application the application's class
 * @param importer the class that loads the XML or its replacement, unless none does
 * @param beans the definitions that do not come from the XML
 * @param contested the names that something other than the XML defines too
 * @param parents the names that those definitions have as their parents
 * @param missingTypes the types for whose absence some bean's condition has tested
 * @param scannedPackages the packages of the application's component scans
 */
public record Survey(String application, @Nullable Importer importer, List<Neighbour> beans, Set<String> contested,
		Set<String> parents, Set<String> missingTypes, Set<String> scannedPackages) implements Outcome {

	/**
	 * Asks for a survey.
	 *
	 * @param form the application, its XML and the class that replaces it
	 */
	public record Request(Form form) implements Serializable {

	}

	/**
	 * A definition beside the XML.
	 *
	 * @param name its name
	 * @param aliases its other names
	 * @param type the class of its bean, as far as Spring knows it beforehand
	 * @param constructed whether Spring calls a constructor of that very class
	 * @param primary whether it is primary
	 * @param candidate whether it is an autowire candidate
	 * @param singleton whether it is a singleton
	 * @param infrastructure whether it has the role of infrastructure
	 * @param qualifier the value of its qualifier, if any
	 */
	public record Neighbour(String name, List<String> aliases, @Nullable String type, boolean constructed,
			boolean primary, boolean candidate, boolean singleton, boolean infrastructure,
			@Nullable String qualifier) implements Serializable {

	}

	/**
	 * The class on which one annotation decides between the two forms.
	 *
	 * @param name its binary name
	 * @param entry the jar or folder that holds it
	 * @param withXml its class file when it loads the XML, in Base64
	 * @param withClass its class file when it imports the replacement, in Base64
	 * @param change what the user has to edit, or nothing if that is done
	 * @param beans the names of its own {@code @Bean} methods
	 */
	public record Importer(String name, URI entry, String withXml, String withClass, String change,
			List<String> beans) implements Serializable {

	}

}
