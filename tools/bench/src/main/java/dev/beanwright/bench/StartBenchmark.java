package dev.beanwright.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Every launch gets a new H2 database, so it includes the migrations and the first
 * account.
 */
@Command(name = "start",
		description = "Launch to ready, with and without the fast start, beside a plain Boot service; and the say command.")
final class StartBenchmark extends Benchmark {

	@Option(names = "--fixed", description = "A jar that was built with -Pfixed, to measure as well.")
	@Nullable Path fixedJar;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		if (this.fixedJar != null && !Files.isRegularFile(this.fixedJar)) {
			throw new CannotMeasureException("--fixed names " + this.fixedJar + ", which is not a file.");
		}
		List<String> java = Lab.words(Tools.jdk("java"), this.options.jvmOptions);
		List<String> plain = Lab.words(java, "-jar", this.options.applicationJar());
		List<String> fast = Lab.words(java, FastStart.train(lab, this.options.applicationJar()));
		List<String> fixed = (this.fixedJar != null)
				? Lab.words(java, FastStart.train(lab, this.fixedJar.toAbsolutePath(), "-Dspring.aot.enabled=true"))
				: null;
		List<String> yardstick = Lab.words(java, "-jar", PlainService.build(lab).jar(), Jwt.create(lab).setting());
		Series yardstickStart = new Series();
		Series plainStart = new Series();
		Series fastStart = new Series();
		Series fixedStart = new Series();
		Series plainSay = new Series();
		// Brings the files into the operating system's cache.
		secondsToReady(lab, plain);
		for (int round = 0; round < this.options.rounds; round++) {
			yardstickStart.add(secondsToReady(lab, yardstick));
			plainStart.add(secondsToReady(lab, plain));
			fastStart.add(secondsToReady(lab, fast));
			if (fixed != null) {
				fixedStart.add(secondsToReady(lab, fixed));
			}
			plainSay.add(secondsToSay(lab, plain));
		}
		report.figure("Plain Boot, seconds to ready", yardstickStart);
		report.figure("java -jar / plain Boot", plainStart.over(yardstickStart));
		report.figure("Fast start / plain Boot", fastStart.over(yardstickStart));
		if (fixed != null) {
			report.figure("AOT build / plain Boot", fixedStart.over(yardstickStart));
		}
		report.figure("say / plain Boot", plainSay.over(yardstickStart));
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
