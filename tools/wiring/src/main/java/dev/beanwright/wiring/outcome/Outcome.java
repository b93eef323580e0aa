package dev.beanwright.wiring.outcome;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;

/**
 * What was learnt about one start.
 *
 * @param findings the errors and warnings
 * @param unverified for each reason, what could not be verified
 * @param definitions how many definitions were looked at; 0 if the start ended before
 * @param injectionPoints how many injection points and references were resolved
 * @param created the application's beans that were made to complete the definitions
 * @param obstacle why the start could not be judged, or null if it could
 * @param namedProfiles the profiles that the application names, if they were asked for
 */
public record Outcome(List<Finding> findings, Map<String, List<String>> unverified, int definitions,
		int injectionPoints, List<String> created, @Nullable String obstacle,
		List<String> namedProfiles) implements Serializable {

	/** The system property that names the file to which a JVM writes its outcome. */
	public static final String FILE_PROPERTY = "wiring.verify.outcome";

	/** The system property that asks for the named profiles. */
	public static final String PROFILES_PROPERTY = "wiring.verify.profiles";

	public static Outcome unknown(String obstacle) {
		return new Outcome(List.of(), Map.of(), 0, 0, List.of(), obstacle, List.of());
	}

	public Outcome with(List<Finding> others) {
		return new Outcome(others, this.unverified, this.definitions, this.injectionPoints, this.created, this.obstacle,
				this.namedProfiles);
	}

	public Outcome naming(List<String> profiles) {
		return new Outcome(this.findings, this.unverified, this.definitions, this.injectionPoints, this.created,
				this.obstacle, profiles);
	}

	public boolean fails() {
		return this.findings.stream().anyMatch(Finding::error);
	}

	public void write(Path file) throws IOException {
		try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
			out.writeObject(this);
		}
	}

	public static Outcome read(Path file) throws IOException {
		try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
			in.setObjectInputFilter(ObjectInputFilter.Config
				.createFilter(Outcome.class.getPackageName() + ".*;java.util.*;java.lang.*;!*"));
			return (Outcome) in.readObject();
		}
		catch (ClassNotFoundException ex) {
			throw new IOException(ex);
		}
	}

}
