package dev.beanwright.bench;

import java.util.concurrent.Callable;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command that measures in a lab of its own. It exits with 1 if a target is missed.
 */
abstract class Benchmark implements Callable<Integer> {

	@Mixin
	Options options = new Options();

	@Spec
	@SuppressWarnings("NullAway.Init")
	CommandSpec spec;

	@Override
	public final Integer call() throws Exception {
		this.options.validate();
		Report report = new Report(this.spec.commandLine().getOut());
		try (Lab lab = new Lab(this.options)) {
			report.note(lab.describe());
			measure(lab, report);
		}
		return report.allMet() ? 0 : 1;
	}

	abstract void measure(Lab lab, Report report) throws Exception;

}
