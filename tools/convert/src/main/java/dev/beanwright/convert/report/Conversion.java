package dev.beanwright.convert.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a conversion wrote, and what it left in XML.
 *
 * @param rootClass the qualified name of the class that imports everything
 * @param files the files written
 * @param converted how many top-level elements left XML
 * @param kept the elements that stay in XML
 * @param warnings what to know before using the result
 * @param change the edit that makes a Boot application load the result, or nothing if
 * there is no such application
 */
public record Conversion(String rootClass, List<Path> files, int converted, List<Kept> kept, List<String> warnings,
		String change) {

	public Conversion(String rootClass, List<Path> files, int converted, List<Kept> kept, List<String> warnings) {
		this(rootClass, files, converted, kept, warnings, "");
	}

	/** The report, as the command line prints it. */
	public List<String> lines() {
		List<String> lines = new ArrayList<>();
		for (Kept one : this.kept) {
			lines.add(one.file() + ":" + one.line() + ": " + one.element() + " stays in XML. " + one.reason());
		}
		this.warnings.forEach((warning) -> lines.add("Warning: " + warning));
		lines.add("Converted " + this.converted + " of " + (this.converted + this.kept.size())
				+ " definitions, and wrote " + this.files.size() + ((this.files.size() != 1) ? " files" : " file")
				+ ". " + (this.change.isEmpty() ? "Load " + this.rootClass + " instead of the XML." : this.change));
		return lines;
	}

	/**
	 * An element that Java could not be trusted to keep the same.
	 *
	 * @param file the XML file that it came from
	 * @param line its line there, from 1
	 * @param element its tag, with the bean's name if it has one
	 * @param reason why it stays
	 */
	public record Kept(String file, int line, String element, String reason) {
	}

}
