package dev.beanwright.convert.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

import dev.beanwright.convert.Converter;

/**
 * Writes Java configuration for Spring XML. It creates none of the XML's beans, and
 * replaces no file.
 */
@Mojo(name = "convert", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class ConvertMojo extends XmlMojo {

	/** The package to write. */
	@Parameter(property = "convert.package", required = true)
	private String packageName = "";

	/** NAMEConfig is the class that imports everything. */
	@Parameter(property = "convert.name", required = true)
	private String name = "";

	/** The folder whose src/main gets the files. */
	@Parameter(property = "convert.out", defaultValue = "${project.basedir}")
	private File out = new File("");

	/** One class for each XML file, not for each top-level bean. */
	@Parameter(property = "convert.classPerFile")
	private boolean classPerFile;

	@Override
	void run(List<Path> classPath, List<String> xml) {
		Converter converter = new Converter(classPath, this.packageName, this.name);
		chooseApplication(converter::application, converter::applicationIn);
		converter.classPerFile(this.classPerFile)
			.profiles(profiles())
			.properties(properties())
			.convert(xml, this.out.toPath())
			.lines()
			.forEach(getLog()::info);
	}

}
