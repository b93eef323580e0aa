package dev.beanwright.bench;

import java.io.IOException;
import java.util.List;

/**
 * Repeats some load until the JIT compilers have little left to do. They share the cores
 * with that load, so the time this takes differs too much for a fixed warm-up.
 */
final class WarmUp {

	static final int STEP_SECONDS = 10;

	// A compiler with work in its queue is busy all the time.
	private static final double QUIET_SHARE = 0.2;

	private WarmUp() {
	}

	static void run(Lab lab, Report report, List<Service> services, Step step) throws Exception {
		long start = System.nanoTime();
		double elapsed = 0;
		double compiled = compileSeconds(services);
		boolean quiet = false;
		while (!quiet && elapsed < lab.options().warmUp) {
			step.run();
			double stepCompiled = compileSeconds(services) - compiled;
			double stepElapsed = (System.nanoTime() - start) / 1e9 - elapsed;
			quiet = stepCompiled < QUIET_SHARE * stepElapsed;
			compiled += stepCompiled;
			elapsed += stepElapsed;
		}
		report.note("Warm-up: %.0f s, and the JIT compiler is %s".formatted(elapsed, quiet ? "quiet" : "STILL BUSY"));
	}

	private static double compileSeconds(List<Service> services) throws IOException, InterruptedException {
		double sum = 0;
		for (Service service : services) {
			sum += service.compileSeconds();
		}
		return sum;
	}

	/**
	 * About {@link #STEP_SECONDS} of load.
	 */
	interface Step {

		void run() throws Exception;

	}

}
