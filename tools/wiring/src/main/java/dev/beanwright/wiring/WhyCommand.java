package dev.beanwright.wiring;

import java.io.PrintStream;

import org.springframework.boot.SpringApplication;

import dev.beanwright.wiring.boot.HeldOutput;
import dev.beanwright.wiring.boot.Interview;
import dev.beanwright.wiring.boot.Question;
import dev.beanwright.wiring.text.Answer;

/**
 * The command {@code why BEAN}: explains a bean, or its absence, given its name, an alias
 * or a type.
 */
public final class WhyCommand {

	private WhyCommand() {
	}

	/**
	 * Inspects an application, as {@link Wiring#inspect} does, and prints the
	 * explanation. What the application prints meanwhile is held back.
	 * @param args the arguments after {@code why}: one bean, any {@code --settings}, and
	 * {@code --dry-run} if no ordinary bean may be created
	 * @return the exit code: 0 if explained, 1 if there is no such bean or the start
	 * failed, 2 for wrong usage
	 */
	public static int run(SpringApplication application, String... args) {
		Question question = Question.why(args);
		if (question == null) {
			return Question.usage();
		}
		try (HeldOutput output = new HeldOutput()) {
			return new Interview(question, output).ask(application, Question.settingsIn(args));
		}
	}

	static int explain(Wiring wiring, String query, PrintStream out, PrintStream err) {
		return Answer.print(wiring.report(), query, out, err);
	}

}
