package dev.beanwright.wiring.verify;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.text.CloseCalls;

/**
 * What the checks of one start share.
 *
 * @param factory the factory, with all its definitions
 * @param ledger where the results go
 * @param variables the variables that are not set
 * @param doubts the reasons not to trust a failure
 * @param own the application's classes
 * @param closeCalls the words of {@code why}
 */
record Scene(DryFactory factory, Ledger ledger, Variables variables, Doubts doubts, OwnCode own,
		CloseCalls closeCalls) {

	static final String NEEDS_VARIABLE = "it depends on a variable that is not set";

	@Nullable Place placeOf(Subject bean) {
		return placeOf(bean.name());
	}

	@Nullable Place placeOf(String name) {
		return Places.of(name, this.factory.getBeanDefinition(name), this.factory.getBeanClassLoader());
	}

	void invalid(Subject bean, String problem) {
		String message = bean.name() + " cannot be created: " + problem + ".";
		this.ledger.add(bean.name(), new Finding(Rule.INVALID_DEFINITION, message, message, placeOf(bean)));
	}

	/** Notes that a bean needs another by name, and returns whether that exists. */
	boolean needByName(Needs.Need need, Supplier<@Nullable Place> place) {
		String name = BeanFactoryUtils.transformedBeanName(need.target());
		if (this.factory.containsBean(name)) {
			this.ledger.verified();
			this.ledger.needs()
				.add(new Needs.Need(need.bean(), this.factory.canonicalName(name), need.through(), need.early()));
			return true;
		}
		missing(need.bean(), need.through(), this.doubts.aboutLateBean(null),
				new Finding(Rule.MISSING_BEAN, name, "%s needs a bean named %s for its %s, and there is none."
					.formatted(need.bean(), name, need.through()), place.get())
					.withDetails(this.closeCalls.ofName(name)));
		return false;
	}

	/** Notes that a bean is missing, unless there is a reason to doubt that. */
	void missing(String bean, String through, Optional<String> doubt, Finding finding) {
		// A condition that read a made-up value may have kept the bean out.
		String keptOutBy = String.join("\n", finding.details());
		boolean madeUp = this.variables.dependentKeys().stream().anyMatch(keptOutBy::contains);
		(madeUp ? Optional.of(NEEDS_VARIABLE) : doubt).ifPresentOrElse(
				(reason) -> this.ledger.unverified(bean + ": " + through, reason),
				() -> this.ledger.add(bean, finding));
	}

	/**
	 * Has Spring fill the placeholders of a text, and notes what stands in the way.
	 * @param bean the bean whose creation reads the text, or null if every start does
	 * @return the result, unless it is unknown or made up
	 */
	Optional<String> resolve(@Nullable String bean, String reader, String text, Supplier<@Nullable Place> place) {
		int uses = this.variables.uses();
		try {
			String resolved = this.factory.resolveEmbeddedValue(text);
			if (this.variables.uses() == uses) {
				return Optional.ofNullable(resolved);
			}
			this.ledger.unverified(reader, NEEDS_VARIABLE);
		}
		catch (RuntimeException ex) {
			String key = Causes.placeholder(ex).orElse(null);
			if (key != null && Variables.isVariable(key)) {
				// With a stand-in for this one, the text may turn out to need more.
				return this.variables.add(key, reader, place.get()) ? resolve(bean, reader, text, place)
						: Optional.empty();
			}
			String problem = (key != null) ? "needs the setting " + key + ", which is not set"
					: "has a placeholder that refers to itself, or cannot be read";
			this.doubts.aboutLateSetting()
				.ifPresentOrElse((reason) -> this.ledger.unverified(reader, reason),
						() -> this.ledger.add(bean, new Finding(Rule.UNRESOLVED_PLACEHOLDER,
								Objects.requireNonNullElse(key, reader), reader + " " + problem + ".", place.get())));
		}
		return Optional.empty();
	}

}
