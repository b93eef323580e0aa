package dev.beanwright.conventions.model;

import java.util.List;

/**
 * What Spring gives one injection point in one set-up.
 *
 * @param consumer the bean that asks
 * @param point where it asks
 * @param candidates the beans that fit its type and qualifiers
 * @param chosen the winner, or all that are left when nothing decides
 * @param reason what decided
 * @param certain whether the candidates are sure to be there whenever the consumer is
 */
public record Choice(Bean consumer, InjectionPoint point, List<Bean> candidates, List<Bean> chosen, Reason reason,
		boolean certain) {

	public enum Reason {

		ONLY_CANDIDATE, COLLECTION, RESOURCE, PRIMARY, NON_FALLBACK, NAME, QUALIFIER, PRIORITY, DEFAULT_CANDIDATE,
		SEVERAL_PRIMARY, AMBIGUOUS, UNKNOWN

	}

}
