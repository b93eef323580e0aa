package dev.beanwright.convert;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.convert.compare.Experiment;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Probe;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.Comparison;
import dev.beanwright.convert.report.Conversion;
import dev.beanwright.convert.sample.Shop;
import dev.beanwright.convert.write.Pipeline;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Converts, compiles and compares XML. To be quick it does all that in this JVM;
 * {@code CommandLineIT} covers the separate ones.
 */
abstract class Trial {

	static final List<Path> CLASS_PATH = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
		.map(Path::of)
		.filter(Files::exists)
		.toList();

	private static final ClassLoader LOADER = Trial.class.getClassLoader();

	private static final List<String> NAMESPACES = List.of("util", "context", "aop", "tx", "task", "cache", "jdbc",
			"mvc");

	private static final String SCHEMAS = "http://www.springframework.org/schema/";

	@TempDir
	Path folder;

	boolean classPerFile;

	List<String> profiles = List.of();

	List<String> ignored = List.of();

	Survey survey;

	/** A whole file, whose beans start on line 2. */
	static String document(String rootAttributes, String beans) {
		StringBuilder root = new StringBuilder("<beans xmlns='%1$sbeans' xmlns:p='%1$sp' xmlns:c='%1$sc'");
		StringBuilder locations = new StringBuilder("%1$sbeans %1$sbeans/spring-beans.xsd");
		for (String name : NAMESPACES) {
			root.append(" xmlns:NS='%1$sNS'".replace("NS", name));
			locations.append(" %1$sNS %1$sNS/spring-NS.xsd".replace("NS", name));
		}
		return (root + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='" + locations + "' ")
			.formatted(SCHEMAS) + rootAttributes + ">\n" + beans.replace("~", Shop.class.getName() + "$") + "</beans>";
	}

	Path write(String name, String beans) throws IOException {
		return Files.writeString(this.folder.resolve(name), document("", beans));
	}

	Path out() {
		return this.folder.resolve("out");
	}

	Conversion convert(Path xml) {
		return new Pipeline(LOADER, CLASS_PATH, List.of(xml.toString()), "shop", "Shop", out(), this.classPerFile,
				this.survey)
			.get();
	}

	/** Asserts that all of it leaves XML and that nothing differs. Returns the code. */
	String assertConverts(String beans) throws IOException {
		assertThat(assertSame(write("shop.xml", beans)).kept()).isEmpty();
		return code();
	}

	/** Asserts that nothing differs, and that one element stays for each reason. */
	void assertStays(String beans, String... reasons) throws IOException {
		assertThat(assertSame(write("shop.xml", beans)).kept()).zipSatisfy(List.of(reasons),
				(kept, reason) -> assertThat(kept.reason()).contains(reason));
	}

	Conversion assertSame(Path xml) throws IOException {
		Conversion conversion = convert(xml);
		compile(CLASS_PATH);
		assertThat(new Checker(out()).preset(Preset.STRICT).check().findings()).as(code())
			.noneMatch((finding) -> finding.path().endsWith(".java"));
		assertThat(compare(xml, conversion.rootClass()).differences()).as(code()).isEmpty();
		return conversion;
	}

	void compile(List<Path> classPath, String... options) throws IOException {
		List<String> arguments = new ArrayList<>(List.of("-proc:none", "-Xlint:rawtypes,unchecked", "-Werror",
				"-encoding", "UTF-8", "-d", out().resolve("target").toString(), "-cp", join(classPath)));
		arguments.addAll(List.of(options));
		sources().forEach((file) -> arguments.add(file.toString()));
		assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
			.as(code())
			.isZero();
	}

	static String join(List<Path> classPath) {
		return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
	}

	Comparison compare(Path xml, String className) throws IOException {
		return compare(new Form(List.of(xml.toString()), List.of(), className, this.profiles), true);
	}

	Comparison compare(Form form, boolean withOrder) throws IOException {
		URL[] output = { out().resolve("target").toUri().toURL(), out().resolve("src/main/resources").toUri().toURL() };
		try (URLClassLoader loader = new URLClassLoader(output, LOADER)) {
			return Experiment.run(form, withOrder, this.ignored, (one) -> Probe.observe(one, loader));
		}
	}

	List<Path> sources() throws IOException {
		try (Stream<Path> files = Files.list(out().resolve("src/main/java/shop"))) {
			return files.sorted().toList();
		}
	}

	/** All the written Java, with every run of white space as one space. */
	String code() throws IOException {
		StringBuilder code = new StringBuilder();
		for (Path file : sources()) {
			code.append(Files.readString(file));
		}
		return code.toString().replaceAll("\\s+", " ").replace("( ", "(");
	}

}
