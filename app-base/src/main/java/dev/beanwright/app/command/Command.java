package dev.beanwright.app.command;

/**
 * A one-off job, started as {@code java -jar JAR NAME ARGUMENTS}. Commands run before any
 * context exists, so they are listed in {@code META-INF/services} and are not beans.
 */
public interface Command {

	String name();

	/**
	 * Describes the arguments and the effect in one line.
	 */
	String usage();

	/**
	 * Runs the command.
	 * @param args the command line without the command's name
	 * @return the exit code
	 */
	int run(String... args);

	/**
	 * Tells whether the command runs the server's own beans, which are those that a fixed
	 * build has built in.
	 */
	default boolean runsServer() {
		return false;
	}

}
