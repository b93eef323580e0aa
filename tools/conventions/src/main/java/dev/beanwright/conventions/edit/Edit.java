package dev.beanwright.conventions.edit;

import java.util.List;

/**
 * One change to a Java file. Equal edits are made once, however many fixes ask for them.
 */
public sealed interface Edit {

	JavaText file();

	/**
	 * Puts other text in place of a stretch, which may be empty.
	 *
	 * @param file the file
	 * @param span what goes
	 * @param text what comes
	 */
	record Replacement(JavaText file, Span span, String text) implements Edit {
	}

	/**
	 * Takes out a member, statement or parameter, with the space or comma that it leaves.
	 *
	 * @param file the file
	 * @param span what goes
	 */
	record Removal(JavaText file, Span span) implements Edit {
	}

	/**
	 * Takes out something that has no use once all its parts are gone.
	 *
	 * @param file the file
	 * @param span what goes
	 * @param parts the removals that it waits for
	 */
	record Leftover(JavaText file, Span span, List<Span> parts) implements Edit {
	}

	/**
	 * Adds a last parameter to a method, or a last argument to a call.
	 *
	 * @param file the file
	 * @param owner the method or call
	 * @param name the parameter's name
	 * @param text the parameter or argument
	 * @param comments lines to put above it
	 */
	record Addition(JavaText file, Span owner, String name, String text, List<String> comments) implements Edit {
	}

	/**
	 * Declares a constant at the top of a class.
	 *
	 * @param file the file
	 * @param owner the class
	 * @param name the constant's name
	 * @param text its declaration
	 */
	record Constant(JavaText file, Span owner, String name, String text) implements Edit {
	}

	/**
	 * Imports a type.
	 *
	 * @param file the file
	 * @param type its qualified name
	 */
	record Import(JavaText file, String type) implements Edit {
	}

	/**
	 * Makes a class in a new file, with the same header and line ends as this one.
	 *
	 * @param file the file that it is split from
	 * @param name the class's name
	 * @param text its declaration
	 */
	record Sibling(JavaText file, String name, String text) implements Edit {
	}

}
