package dev.beanwright.app.support;

import java.util.List;

/**
 * The databases that every storage test runs on.
 */
public enum Database {

	// part h2
	H2 {
		@Override
		public List<String> create() {
			return List.of("--hello.data-dir=" + Scratch.folder());
		}
	},
	// end h2

	POSTGRES {
		@Override
		public List<String> create() {
			return PostgresServer.shared().createDatabase();
		}
	};

	/** For tests to which the kind of database makes no difference. */
	public static final Database DEFAULT = values()[0];

	/**
	 * Returns the settings for a new, empty database.
	 */
	public abstract List<String> create();

}
