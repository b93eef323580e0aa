package dev.beanwright.infra.database.h2;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns of an H2 that the crash tests have not passed on. A library cannot pin a version:
 * Boot's dependency management replaces it in the project that uses the library.
 */
final class H2Version {

	static final String SAFE = "2.4.240";

	private static final Logger logger = LoggerFactory.getLogger(H2Version.class);

	private H2Version() {
	}

	static void warnIfUnsafe(String version) {
		if (!SAFE.equals(version)) {
			logger.warn("H2 {} may lose commits when the process is killed, as 2.5.252 does. Use {}: with Maven, "
					+ "add <h2.version>{}</h2.version> to the POM's properties.", version, SAFE, SAFE);
		}
	}

}
