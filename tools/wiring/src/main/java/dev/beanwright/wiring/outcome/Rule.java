package dev.beanwright.wiring.outcome;

import java.util.Locale;

/**
 * The kinds of finding.
 */
public enum Rule {

	MISSING_BEAN("A bean is needed, by type or by name, and there is none.",
			"Define the bean, or correct what keeps it out."),

	AMBIGUOUS_INJECTION("One bean is needed, and there are several.",
			"Choose one with @Qualifier, or make exactly one of them @Primary."),

	CIRCULAR_DEPENDENCY("Beans need each other, and Spring cannot or may not resolve that.",
			"Move what they share into another bean, or make one of the injection points @Lazy."),

	DUPLICATE_BEAN_NAME("Two definitions have the same name.", "Rename or remove one of them."),

	INVALID_DEFINITION("A definition names a class, constructor, method or property that does not exist.",
			"Correct the definition, or add what it needs."),

	UNRESOLVED_PLACEHOLDER("A placeholder names a setting that is not set.",
			"Set it, or give the placeholder a default."),

	UNSET_VARIABLE("A placeholder names an environment variable, which the deployment must supply.",
			"Set the variable where the application runs."),

	INVALID_SETTING("A setting cannot be converted, bound or validated.", "Correct the setting."),

	INVALID_SETTINGS_FILE("A settings file is missing or cannot be parsed.", "Correct the file or its location."),

	INVALID_SCHEDULE("Spring refuses a @Scheduled method.", "Correct the annotation, or the setting that it reads."),

	EARLY_FAILURE("The start fails before all definitions are read.",
			"Start the application to see the exception's message.");

	private final String summary;

	private final String fix;

	Rule(String summary, String fix) {
		this.summary = summary;
		this.fix = fix;
	}

	public String id() {
		return name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

	public String summary() {
		return this.summary;
	}

	public String fix() {
		return this.fix;
	}

}
