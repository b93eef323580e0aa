package dev.beanwright.convert.translate;

import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;

import dev.beanwright.convert.read.Item;

/**
 * A named definition.
 *
 * @param name the bean's name
 * @param item the element that registers it
 * @param definition the definition as it is written
 */
record Defined(String name, Item item, BeanDefinition definition) {

	boolean isScanned() {
		return this.definition instanceof ScannedGenericBeanDefinition;
	}

	/** Where it is, as the end of a sentence. */
	String where() {
		return Application.defines(this.definition) ? "in the application's bean '" + this.name + "'"
				: "at " + this.item.place();
	}

	/** For a name that Spring made up, the part before the number. */
	Optional<String> generatedStem() {
		return Optional.of(this.name.replaceFirst("#\\d+$", "")).filter((stem) -> !stem.equals(this.name));
	}

	/** Whether it exists whenever the other item does. */
	boolean isLoadedWith(Item other) {
		return this.item.isLoadedWith(other) && !(this.definition instanceof ScannedGenericBeanDefinition scanned
				&& scanned.getMetadata().isAnnotated(Conditional.class.getName()));
	}

	// Spring's definitions compare and hash all their content, which is slow.
	@Override
	public boolean equals(@Nullable Object object) {
		return object instanceof Defined other && this.name.equals(other.name) && this.item.equals(other.item);
	}

	@Override
	public int hashCode() {
		return this.name.hashCode();
	}

}
