package dev.beanwright.examples.xml;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;

import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class NameTests extends Scenario {

	@Test
	@Tag("XML-08")
	void namesBesideAnIdAreAliases() {
		var context = xml("""
				<bean id="central" name="main,town;city head" class="Central"/>
				""");
		assertThat(context.getAliases("central")).containsExactlyInAnyOrder("main", "town", "city", "head");
	}

	@Test
	@Tag("XML-09")
	void unnamedBeansAreNumbered() {
		var context = xml("""
				<bean class="Shelf"/>
				<bean class="Shelf"/>
				""");
		assertThat(context.getBeanNamesForType(Shelf.class)).containsExactly(Shelf.class.getName() + "#0",
				Shelf.class.getName() + "#1");
	}

	@Test
	@Tag("XML-09")
	void oneIdTwiceInAFileFails() {
		assertFails(() -> xml("""
				<bean id="shelf" class="Shelf"/>
				<bean id="shelf" class="Shelf"/>
				"""), BeanDefinitionParsingException.class).hasMessageContaining("already used");
	}

	@Test
	@Tag("INH-07")
	void aliasesShareOneDefinitionAndOneInstance() {
		var context = xml("""
				<bean id="central" class="Central"/>
				<alias name="central" alias="main"/>
				<alias name="main" alias="town"/>
				""");
		assertThat(context.getBean("town")).isSameAs(context.getBean("main")).isSameAs(context.getBean("central"));
		assertThat(context.getBeanDefinitionCount()).isOne();
		assertThat(context.getAliases("central")).containsExactlyInAnyOrder("main", "town");
		assertFails(() -> context.getBeanDefinition("main"), NoSuchBeanDefinitionException.class);
	}

	@Test
	@Tag("INH-07")
	void aliasLoopFails() {
		assertFails(() -> xml("""
				<alias name="main" alias="town"/>
				<alias name="town" alias="main"/>
				"""), BeanDefinitionParsingException.class).cause().hasMessageContaining("Circular reference");
	}

}
