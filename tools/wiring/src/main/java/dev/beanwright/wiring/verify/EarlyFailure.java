package dev.beanwright.wiring.verify;

import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.xml.XmlBeanDefinitionStoreException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.recording.Names;

/**
 * Judges a start that failed before its definitions were complete.
 */
final class EarlyFailure {

	// Spring words these from names, and never from a setting's value.
	private static final Map<String, Rule> QUOTABLE = Map.of("ConflictingBeanDefinitionException",
			Rule.DUPLICATE_BEAN_NAME, "BeanDefinitionOverrideException", Rule.DUPLICATE_BEAN_NAME,
			"BeanDefinitionParsingException", Rule.INVALID_DEFINITION, "FileNotFoundException", Rule.INVALID_DEFINITION,
			"InvalidConfigDataPropertyException", Rule.INVALID_SETTING, "InactiveConfigDataAccessException",
			Rule.INVALID_SETTING, "ConfigDataResourceNotFoundException", Rule.INVALID_SETTINGS_FILE);

	private static final Pattern FILE = Pattern.compile("(?:resource|file) \\[([^]]+)]");

	private static final Pattern REFUSED_VALUE = Pattern
		.compile("^(?:No enum constant .*\\.|For input string: \")([^\"]+)");

	private EarlyFailure() {
	}

	static Outcome judge(Throwable failure, @Nullable Variables variables, OwnCode own, SettingsFiles files) {
		List<Throwable> causes = Causes.of(failure);
		if (failure instanceof OwnContext) {
			return Outcome.unknown("it has a kind of context that cannot be kept from creating beans");
		}
		Wanted wanted = Causes.find(failure, Wanted.class).orElse(null);
		if (wanted != null) {
			return Outcome.unknown("a factory post-processor needs the DataSource " + Names.list(wanted.names()));
		}
		if (causes.stream().anyMatch(EarlyFailure::isOutage)) {
			return Outcome.unknown("reading its settings or definitions needs a server: " + Causes.name(failure));
		}
		String variable = Causes.placeholder(failure)
			.filter(Variables::isVariable)
			.or(() -> Variables.PLACEHOLDER.matcher(String.valueOf(Causes.root(failure).getMessage()))
				.results()
				.map((match) -> match.group(1))
				.findFirst())
			.orElse(null);
		Place file = files.causeOf(failure);
		if (file == null && variable != null) {
			return Outcome
				.unknown("its definitions depend on the variable " + variable + ". Set it to any valid value");
		}
		Finding finding = (file != null)
				? new Finding(Rule.INVALID_SETTINGS_FILE, file.file(),
						StringUtils.getFilename(file.file()) + " cannot be parsed.", file)
				: unconvertible(failure, variables).orElseGet(() -> describe(failure, own));
		if (variables != null && variables.uses() > 0 && finding.rule() == Rule.EARLY_FAILURE) {
			return Outcome.unknown("it fails with " + Causes.name(failure) + ", perhaps because a variable is not set");
		}
		return new Outcome(List.of(finding), Map.of(), 0, 0, List.of(), null, List.of());
	}

	private static boolean isOutage(Throwable cause) {
		return cause instanceof SocketException || cause instanceof UnknownHostException
				|| cause instanceof InterruptedIOException || cause instanceof SQLException;
	}

	// When a condition reads a setting, the exception holds the value and not the key.
	private static Optional<Finding> unconvertible(Throwable failure, @Nullable Variables variables) {
		String value = Causes.find(failure, ConversionFailedException.class)
			.map((ex) -> String.valueOf(ex.getValue()))
			.orElseGet(() -> firstGroup(REFUSED_VALUE, Causes.root(failure).getMessage(), ""));
		if (value.isEmpty() || variables == null || Causes.find(failure, BindException.class).isPresent()) {
			return Optional.empty();
		}
		Map<String, Optional<Place>> settings = variables.settingsWith(value);
		String keys = String.join(" or ", settings.keySet());
		return settings.values()
			.stream()
			.findFirst()
			.map((place) -> new Finding(Rule.INVALID_SETTING, keys,
					"The setting " + keys + " cannot be converted to the type that it is read as.",
					place.orElse(null)));
	}

	private static Finding describe(Throwable failure, OwnCode own) {
		for (Throwable cause : Causes.of(failure)) {
			Rule rule = QUOTABLE.get(cause.getClass().getSimpleName());
			if (rule != null) {
				// A location may be a URL with a password.
				String message = String.valueOf(cause.getMessage())
					.replaceAll("://\\S*@", "://")
					.lines()
					.findFirst()
					.orElse("");
				return new Finding(rule, message, message, own.placeOf(failure));
			}
			if (cause instanceof BindException binding) {
				ConfigurationProperty property = binding.getProperty();
				return new Finding(Rule.INVALID_SETTING, binding.getName().toString(),
						"The setting %s cannot be converted to %s.".formatted(binding.getName(),
								Names.shorten(binding.getTarget().getType().toString())),
						(property != null) ? Places.of(property.getOrigin()) : null);
			}
			if (cause instanceof XmlBeanDefinitionStoreException xml) {
				String file = firstGroup(FILE, xml.getResourceDescription(), "An XML file");
				return new Finding(Rule.INVALID_DEFINITION, file, file + " is not valid.",
						new Place(file, Math.max(0, xml.getLineNumber()), ""));
			}
		}
		return Causes.placeholder(failure)
			.map((key) -> new Finding(Rule.UNRESOLVED_PLACEHOLDER, key,
					"Reading the definitions needs the setting " + key + ", which is not set.", null))
			.orElseGet(() -> new Finding(Rule.EARLY_FAILURE, Causes.name(failure),
					"The start fails with " + Causes.name(failure) + ", in " + thrower(failure) + ".",
					own.placeOf(failure)));
	}

	private static String thrower(Throwable failure) {
		return Stream.of(Causes.root(failure).getStackTrace())
			.map(StackTraceElement::getClassName)
			.filter((name) -> !name.matches("(java|jdk|sun)\\..*|org\\.springframework\\.util\\..*"))
			.findFirst()
			.orElse("the JDK");
	}

	private static String firstGroup(Pattern pattern, @Nullable String text, String otherwise) {
		Matcher matcher = pattern.matcher(String.valueOf(text));
		return matcher.find() ? matcher.group(1) : otherwise;
	}

	/**
	 * Stops an application whose context would go on to create its beans.
	 */
	static final class OwnContext extends RuntimeException {

	}

}
