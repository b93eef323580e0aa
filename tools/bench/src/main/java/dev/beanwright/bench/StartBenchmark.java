package dev.beanwright.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import picocli.CommandLine.Command;

/**
 * Every launch gets a new H2 database, so it includes the migrations and the first
 * account.
 */
@Command(name = "start", description = "Launch to ready with and without the fast start, and the say command.")
final class StartBenchmark extends Benchmark {

	private static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;

	private static final Path OPTIONS = Path.of("config", "fast-start.options").toAbsolutePath();

	@Override
	void measure(Lab lab, Report report) throws Exception {
		List<String> java = Lab.words(Tools.jdk("java"), this.options.jvmOptions);
		List<String> plain = Lab.words(java, "-jar", this.options.applicationJar());
		List<String> fast = train(lab, java);
		// Too slow afterwards for a server, but it shows how little the JVM has left to
		// give.
		List<String> floor = Lab.words(fast.get(0), "-XX:TieredStopAtLevel=1", fast.subList(1, fast.size()));
		Series plainStart = new Series();
		Series fastStart = new Series();
		Series floorStart = new Series();
		Series plainSay = new Series();
		Series fastSay = new Series();
		// Brings the files into the operating system's cache.
		secondsToReady(lab, plain);
		for (int round = 0; round < this.options.rounds; round++) {
			plainStart.add(secondsToReady(lab, plain));
			fastStart.add(secondsToReady(lab, fast));
			floorStart.add(secondsToReady(lab, floor));
			plainSay.add(secondsToSay(lab, plain));
			fastSay.add(secondsToSay(lab, fast));
		}
		report.figure("java -jar, seconds to ready", plainStart);
		report.figure("Fast start, seconds to ready", fastStart);
		report.figure("say, seconds", plainSay);
		report.figure("say with the fast start, seconds", fastSay);
		report.atMost("Fast start / java -jar", fastStart.over(plainStart), HAS_AOT_CACHE ? 0.35 : 0.5);
		report.figure("The same with no optimising compiler", floorStart.over(plainStart));
		report.atMost("say / java -jar", plainSay.over(plainStart), 0.25);
	}

	private static List<String> train(Lab lab, List<String> java) throws Exception {
		Path jar = lab.extractedJar();
		Path cache = lab.path("app.cache");
		lab.run(java, (HAS_AOT_CACHE ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + cache,
				"-Dspring.context.exit=onRefresh", "-jar", jar);
		return Lab.words(java, "@" + OPTIONS, (HAS_AOT_CACHE ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + cache,
				"-jar", jar);
	}

	private static double secondsToReady(Lab lab, List<String> command) throws Exception {
		try (Service service = Service.launch(lab, new H2Database(lab), command)) {
			return service.secondsToReady();
		}
	}

	private static double secondsToSay(Lab lab, List<String> command) throws Exception {
		Child say = lab.start(Lab.words(command, "say", "Ada"), Map.of());
		if (!say.await(Lab.COMMAND_LIMIT, 0).contains("Ada")) {
			throw say.failure("did not greet");
		}
		return say.secondsSinceLaunch();
	}

}
