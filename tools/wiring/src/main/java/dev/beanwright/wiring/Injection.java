package dev.beanwright.wiring;

import java.util.List;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;

/**
 * One injection point of a bean.
 *
 * @param point the field, parameter, property or argument
 * @param type the type that it asks for, unless it is a reference in a definition
 * @param chosen the beans that the container handed over, in their injected order
 * @param reason the rule that decided
 * @param rivals the other beans of the type
 * @param omittedRivals how many more rivals there are than are listed
 * @param forecast for a deferred point, what the rules would pick now
 * @param absentRivals the beans of the type that a profile, condition or exclusion
 * removed
 */
public record Injection(String point, @Nullable String type, List<String> chosen, Reason reason, List<Rival> rivals,
		int omittedRivals, @Nullable Forecast forecast, @JsonInclude(Include.NON_EMPTY) List<Rival> absentRivals) {

	/** Makes a point that has no absent rivals. */
	public Injection(String point, @Nullable String type, List<String> chosen, Reason reason, List<Rival> rivals,
			int omittedRivals, @Nullable Forecast forecast) {
		this(point, type, chosen, reason, rivals, omittedRivals, forecast, List.of());
	}

	/**
	 * A bean that has the right type and was not chosen.
	 *
	 * @param name its name
	 * @param lostBecause the cause, in words
	 */
	public record Rival(String name, String lostBecause) {
	}

	/**
	 * A prediction, kept apart from what has really been injected.
	 *
	 * @param beans the beans that would be chosen
	 * @param reason the rule that would decide
	 */
	public record Forecast(List<String> beans, Reason reason) {
	}

}
