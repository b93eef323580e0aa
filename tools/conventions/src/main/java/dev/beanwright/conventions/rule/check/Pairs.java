package dev.beanwright.conventions.rule.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.source.Site;

/**
 * Remembers in which order two definitions were first met. Applications may load them in
 * either, and the pair is still one finding.
 */
public final class Pairs {

	private final Set<List<Site>> seen = new HashSet<>();

	/** The two beans, in the order in which their definitions were first met. */
	public List<Bean> ordered(Bean earlier, Bean later) {
		if (!earlier.site().equals(later.site()) && this.seen.contains(List.of(later.site(), earlier.site()))) {
			return List.of(later, earlier);
		}
		this.seen.add(List.of(earlier.site(), later.site()));
		return List.of(earlier, later);
	}

}
