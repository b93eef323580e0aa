package dev.beanwright.conventions.rule.check;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.source.Site;

/**
 * Takes what one check finds, and tells it how strict to be.
 */
public interface Reporter {

	boolean strict();

	HouseStyle style();

	boolean isSuppressedAt(Site site);

	/**
	 * The reporter for what would stop this application. It gives only advice if the
	 * application may never be run as it stands.
	 */
	Reporter forStartOf(Application application);

	/** The reporter for what would stop any application that loads this XML file. */
	Reporter forLoadersOf(String path);

	/**
	 * Takes a finding, at no more than the given severity. The detail tells apart
	 * findings at one place.
	 */
	void add(Site site, String detail, Severity most, String message, Remedy remedy);

	default void add(Site site, String detail, Severity most, String message, String fix) {
		add(site, detail, most, message, Remedy.byHand(fix));
	}

	default void add(Site site, String detail, boolean certain, String message, Remedy remedy) {
		add(site, detail, Severity.of(certain), message, remedy);
	}

	default void add(Site site, String detail, boolean certain, String message, String fix) {
		add(site, detail, certain, message, Remedy.byHand(fix));
	}

	default void add(Site site, String message, String fix) {
		add(site, "", true, message, fix);
	}

}
