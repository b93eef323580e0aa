package dev.beanwright.app.channel.xml;

import java.util.List;
import java.util.Optional;

import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

import dev.beanwright.app.greeting.name.NameRule;
import dev.beanwright.legacy.BlockedNames;

/**
 * Applies the lists that the XML defines. An operator's own XML may define none.
 */
@Component
@Order(3)
class BlockedNameRule implements NameRule {

	private final List<BlockedNames> lists;

	BlockedNameRule(List<BlockedNames> lists) {
		this.lists = lists;
	}

	@Override
	public Optional<String> objection(String name) {
		return this.lists.stream().anyMatch((list) -> list.contains(name)) ? Optional.of("is blocked")
				: Optional.empty();
	}

}
