package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;

/**
 * The yardstick: the same read and the same write in Spring MVC and Spring Data JDBC,
 * with a JWT and metrics, and with Boot's defaults for all else.
 */
record PlainService(Lab lab, Path jar) {

	/** The least share of its rate that the application must reach. */
	static final double FLOOR = 0.9;

	/**
	 * Builds it with the version of Boot that the application has.
	 */
	static PlainService build(Lab lab) throws IOException, InterruptedException {
		Path sources = Files.createDirectories(lab.path("plain/src/main/java/plain"));
		Files.writeString(sources.resolve("Plain.java"), Lab.resource("Plain.java.txt"));
		try (JarFile application = new JarFile(lab.options().applicationJar().toFile())) {
			String boot = application.getManifest().getMainAttributes().getValue("Spring-Boot-Version");
			Path pom = lab.write("plain/pom.xml", Lab.resource("plain-pom.xml").replace("BOOT_VERSION", boot));
			lab.run(Tools.onPath("mvn", "Install Maven."), "--batch-mode", "--quiet", "--file", pom, "package");
		}
		return new PlainService(lab, lab.path("plain/target/plain.jar"));
	}

	Service start(Database database, Jwt jwt) throws IOException, InterruptedException {
		return Service.start(this.lab, this.jar, database, jwt.setting());
	}

}
