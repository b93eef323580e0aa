package dev.beanwright.app.command;

/**
 * Runs the application's command {@code say}, for programs that call it by this class.
 *
 * @deprecated use {@link Commands#run}
 */
@Deprecated
public final class SayCommand implements Command {

	@Override
	public String name() {
		return "say";
	}

	@Override
	public String usage() {
		return Commands.find(name()).orElseThrow().usage();
	}

	@Override
	public int run(String... args) {
		return Commands.find(name()).orElseThrow().run(args);
	}

}
