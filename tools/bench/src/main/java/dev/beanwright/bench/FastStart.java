package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The fast start, as the manual and the Docker image make it.
 */
final class FastStart {

	static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;

	private static final Path OPTIONS = Path.of("config", "fast-start.options").toAbsolutePath();

	private FastStart() {
	}

	/**
	 * Unpacks the jar and makes the training run.
	 * @param options further options of the JVM, for that run and for later ones
	 * @return the JVM's arguments for a fast start
	 */
	static List<String> train(Lab lab, Path bootableJar, String... options) throws IOException, InterruptedException {
		Path jar = lab.extract(bootableJar);
		Path cache = jar.resolveSibling("app.cache");
		List<String> shared = Lab.words("@" + OPTIONS, List.of(options));
		int seconds = lab.options().training;
		lab.run(Tools.jdk("java"), lab.options().jvmOptions, shared,
				(HAS_AOT_CACHE ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + cache,
				(seconds > 0) ? Lab.words("-jar", jar, "train", seconds)
						: Lab.words("-Dspring.context.exit=onRefresh", "-jar", jar));
		return Lab.words(shared, (HAS_AOT_CACHE ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + cache, "-jar", jar);
	}

}
