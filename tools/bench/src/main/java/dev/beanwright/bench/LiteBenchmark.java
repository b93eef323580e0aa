package dev.beanwright.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

import picocli.CommandLine.Command;

/**
 * Generates classes that differ only in {@code proxyBeanMethods}, and times a context of
 * them in a new JVM, with the application's own Spring.
 */
@Command(name = "lite", description = "Start-up with lite configuration classes beside proxied ones.")
final class LiteBenchmark extends Benchmark {

	private static final List<Integer> SIZES = List.of(1, 30, 300);

	private static final String CONFIGURATION = """
			@Configuration(proxyBeanMethods = %2$b)
			class %1$s {
				@Bean public StringBuilder first%1$s() { return new StringBuilder(); }
				@Bean public StringBuilder second%1$s() { return new StringBuilder(); }
				@Bean public StringBuilder third%1$s() { return new StringBuilder(); }
			}
			""";

	@Override
	void measure(Lab lab, Report report) throws Exception {
		String classPath = compile(lab);
		refreshMillis(lab, classPath, "Proxied", 1);
		for (int size : SIZES) {
			Series lite = new Series();
			Series proxied = new Series();
			for (int round = 0; round < this.options.rounds; round++) {
				lite.add(refreshMillis(lab, classPath, "Lite", size));
				proxied.add(refreshMillis(lab, classPath, "Proxied", size));
			}
			report.figure(size + " lite, ms", lite);
			report.figure(size + " proxied, ms", proxied);
			report.figure(size + " lite / proxied", lite.over(proxied));
		}
	}

	private static String compile(Lab lab) throws Exception {
		StringBuilder source = new StringBuilder("import org.springframework.context.annotation.*;\n");
		for (int index = 0; index < Collections.max(SIZES); index++) {
			source.append(CONFIGURATION.formatted("Lite" + index, false));
			source.append(CONFIGURATION.formatted("Proxied" + index, true));
		}
		Path classes = lab.path("classes");
		lab.run(Tools.jdk("javac"), "-proc:none", "-cp", lab.libraries(), "-d", classes,
				lab.write("Configurations.java", source.toString()),
				lab.write("Refresh.java", Lab.resource("Refresh.java.txt")));
		// Without Boot, Logback would print every debug line.
		Files.writeString(classes.resolve("logback.xml"), "<configuration><root level='off'/></configuration>");
		return classes + File.pathSeparator + lab.libraries();
	}

	private static double refreshMillis(Lab lab, String classPath, String mode, int size) throws Exception {
		String output = lab.run(Tools.jdk("java"), "-cp", classPath, "Refresh", mode, size).strip();
		return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
	}

}
