package dev.beanwright.convert.observe;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

import org.jspecify.annotations.Nullable;

/**
 * One way to start the application.
 *
 * @param xml the XML files to load
 * @param parent the XML files of the parent context, which is the same for both forms
 * @param javaClass the configuration class that replaces the XML
 * @param profiles the active profiles
 * @param application the Spring Boot application that loads the XML or the class, if any
 * @param xmlStart what the XML's start showed, if the class is to be loaded instead
 */
public record Form(List<String> xml, List<String> parent, String javaClass, List<String> profiles,
		@Nullable String application, @Nullable XmlStart xmlStart) implements Serializable {

	public Form(List<String> xml, List<String> parent, String javaClass, List<String> profiles) {
		this(xml, parent, javaClass, profiles, null, null);
	}

	public Form through(String bootApplication) {
		return new Form(this.xml, this.parent, this.javaClass, this.profiles, bootApplication, this.xmlStart);
	}

	public Form inJava(Observation ofXml) {
		return new Form(this.xml, this.parent, this.javaClass, this.profiles, this.application,
				new XmlStart(ofXml.web(), Set.copyOf(ofXml.beans().keySet()), ofXml.unrelated()));
	}

	public boolean java() {
		return this.xmlStart != null;
	}

	/**
	 * What the start of the class has to know about that of the XML.
	 *
	 * @param web whether it ran with a servlet context
	 * @param beans the names of its beans
	 * @param unrelated those whose state was not read
	 */
	public record XmlStart(boolean web, Set<String> beans, Set<String> unrelated) implements Serializable {

	}

}
