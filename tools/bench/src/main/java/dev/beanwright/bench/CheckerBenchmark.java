package dev.beanwright.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "checker", description = "A strict check of a source tree, beside PMD with one rule.")
final class CheckerBenchmark extends Benchmark {

	@Parameters(paramLabel = "TREE", description = "A large tree of Java sources. It is only read.")
	Path tree = Path.of("");

	@Override
	void measure(Lab lab, Report report) throws Exception {
		SourceCopies sources = SourceCopies.of(this.tree);
		Path once = sources.copy(lab.path("once"), 1);
		Path tenTimes = sources.copy(lab.path("ten-times"), 10);
		List<String> checker = Lab.words(Tools.jdk("java"), "-jar", this.options.checkerJar(), "check", "--preset",
				"strict", "--format", "json");
		List<String> pmd = pmd(lab);
		check(lab, checker, once);

		Series yardstick = new Series();
		Series single = new Series();
		Series tenfold = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			Child run = lab.start(Lab.words(pmd, once), Map.of());
			run.await(Lab.COMMAND_LIMIT, 0);
			yardstick.add(run.secondsSinceLaunch());
			single.add(check(lab, checker, once));
			tenfold.add(check(lab, checker, tenTimes));
		}
		report.note(sources.javaFiles() + " Java files");
		report.figure("PMD, seconds", yardstick);
		report.figure("Checker, seconds", single);
		report.figure("Checker on ten copies, seconds", tenfold);
		report.atMost("Checker / PMD", single.over(yardstick), 0.35);
		report.atMost("Ten copies / one", tenfold.over(single), 11);
	}

	private static double check(Lab lab, List<String> checker, Path tree) throws Exception {
		Child run = lab.start(Lab.words(checker, tree), Map.of());
		// 1 means that there are findings, but a JVM that crashes ends with it too.
		if (!run.await(Lab.COMMAND_LIMIT, 1).contains("\"findings\"")) {
			throw run.failure("gave no report");
		}
		return run.secondsSinceLaunch();
	}

	private static List<String> pmd(Lab lab) throws Exception {
		Path list = lab.path("pmd-class-path.txt");
		// A pom.xml beside the trees would make them one build, which a check reads.
		lab.run(Tools.onPath("mvn", "Install Maven, which fetches PMD."), "-B", "-q", "-f",
				lab.write("pmd-pom.xml", Lab.resource("pmd-pom.xml")), "dependency:build-classpath",
				"-Dmdep.outputFile=" + list);
		String classPath = lab.path("pmd") + File.pathSeparator + Files.readString(list).strip();
		lab.run(Tools.jdk("javac"), "-proc:none", "-cp", classPath, "-d", lab.path("pmd"),
				lab.write("RunPmd.java", Lab.resource("RunPmd.java.txt")));
		return Lab.words(Tools.jdk("java"), "-cp", classPath, "RunPmd");
	}

}
