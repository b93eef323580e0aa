package dev.beanwright.infra.database.h2;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Settings of the embedded database.
 *
 * @param dataDir folder of the embedded H2 database.
 * @param createData whether a database is made in that folder if it has none.
 */
@ConfigurationProperties("hello")
record EmbeddedDatabaseProperties(@DefaultValue("./data") String dataDir, @DefaultValue("true") boolean createData) {

	EmbeddedDatabaseProperties {
		Assert.hasText(dataDir, "hello.data-dir must not be blank");
		Assert.doesNotContain(dataDir, ";", "hello.data-dir must not contain ';', which ends the path in an H2 URL");
	}

}
