package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.springframework.beans.factory.BeanFactory;

import dev.beanwright.convert.read.Item;

/**
 * Which {@code <alias>} elements can become further names in a {@code @Bean}.
 */
final class Aliases {

	private final Catalogue catalogue;

	private final Map<String, List<Item>> declarers = new HashMap<>();

	private final Map<Defined, Set<Item>> byBean = new HashMap<>();

	Aliases(Catalogue catalogue) {
		this.catalogue = catalogue;
		for (Item item : catalogue.items()) {
			item.aliases()
				.keySet()
				.forEach((alias) -> this.declarers.computeIfAbsent(alias, (key) -> new ArrayList<>()).add(item));
		}
		for (Item item : catalogue.items()) {
			List<Defined> beans = item.tag().equals("alias") ? target(item).stream().toList() : catalogue.of(item);
			beans.forEach((bean) -> this.byBean.computeIfAbsent(bean, (key) -> new LinkedHashSet<>()).add(item));
		}
	}

	/** An alias of the item that means different things in different places. */
	Optional<String> contested(Item item) {
		return Stream.concat(item.aliases().keySet().stream(), item.definitions().keySet().stream())
			.filter(this::isContested)
			.findFirst();
	}

	private boolean isContested(String name) {
		List<Item> items = this.declarers.getOrDefault(name, List.of());
		return !items.isEmpty() && (this.catalogue.isDefined(name)
				|| items.stream().map((item) -> item.aliases().get(name)).distinct().count() > 1);
	}

	/** The one bean that an {@code <alias>} always belongs to. */
	Optional<Defined> target(Item alias) {
		String name = alias.element().getAttribute("name");
		Set<String> seen = new HashSet<>();
		while (this.declarers.containsKey(name) && seen.add(name)) {
			Item declarer = this.declarers.get(name).get(0);
			if (isContested(name) || !declarer.profiles().equals(alias.profiles())) {
				return Optional.empty();
			}
			name = Objects.toString(declarer.aliases().get(name));
		}
		List<Defined> beans = this.catalogue.named(name);
		String written = alias.element().getAttribute("name") + " " + alias.element().getAttribute("alias");
		return beans.stream()
			.filter((bean) -> beans.size() == 1 && contested(alias).isEmpty() && !Texts.isDynamic(written)
					&& !written.startsWith(BeanFactory.FACTORY_BEAN_PREFIX)
					&& bean.item().profiles().equals(alias.profiles()))
			.findFirst();
	}

	/** The elements that may give the bean an alias, its own among them. */
	Set<Item> givenTo(Defined bean) {
		return this.byBean.getOrDefault(bean, Set.of());
	}

}
