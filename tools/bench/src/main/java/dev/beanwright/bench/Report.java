package dev.beanwright.bench;

import java.io.PrintWriter;

/**
 * Prints figures as they come, and remembers whether all targets were met.
 */
final class Report {

	private final PrintWriter out;

	private boolean allMet = true;

	Report(PrintWriter out) {
		this.out = out;
	}

	void note(String text) {
		this.out.println(text);
		this.out.flush();
	}

	void figure(String name, Series series) {
		note(name + ": " + series);
	}

	void atLeast(String name, Series series, double target) {
		judge(name + ": " + series + ", target at least " + Series.format(target), series.median() >= target);
	}

	void atMost(String name, Series series, double target) {
		judge(name + ": " + series + ", target at most " + Series.format(target), series.median() <= target);
	}

	void judge(String claim, boolean met) {
		this.allMet &= met;
		note(claim + (met ? ": met" : ": MISSED"));
	}

	boolean allMet() {
		return this.allMet;
	}

}
