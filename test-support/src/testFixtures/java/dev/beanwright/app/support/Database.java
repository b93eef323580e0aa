package dev.beanwright.app.support;

import java.util.List;

/**
 * The databases that every storage test runs on.
 */
public enum Database {

	H2, POSTGRES;

	/** For tests to which the kind of database makes no difference. */
	public static final Database DEFAULT = H2;

	/**
	 * Returns the settings for a new, empty database.
	 */
	public List<String> create() {
		return (this == H2) ? List.of("--hello.data-dir=" + Scratch.folder())
				: PostgresServer.shared().createDatabase();
	}

}
