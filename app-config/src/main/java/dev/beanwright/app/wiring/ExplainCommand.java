package dev.beanwright.app.wiring;

import dev.beanwright.app.command.Command;
import dev.beanwright.wiring.WhyCommand;

/**
 * The command {@code why}: explains one of the server's beans.
 */
public final class ExplainCommand implements Command {

	@Override
	public String name() {
		return "why";
	}

	@Override
	public String usage() {
		return "BEAN       explains the wiring of a bean, given its name or type";
	}

	@Override
	public int run(String... args) {
		return WhyCommand.run(DryRun.application(), args);
	}

}
