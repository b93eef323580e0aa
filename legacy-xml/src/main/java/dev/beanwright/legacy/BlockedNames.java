package dev.beanwright.legacy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Names that must not be greeted. Letter case, surrounding space and Unicode
 * compatibility forms, such as full-width letters, make no difference.
 */
public final class BlockedNames {

	private final Set<String> names;

	public BlockedNames(List<String> names) {
		this.names = names.stream().map(BlockedNames::fold).collect(Collectors.toUnmodifiableSet());
	}

	public boolean contains(String name) {
		return this.names.contains(fold(name));
	}

	private static String fold(String name) {
		return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
	}

}
