package dev.beanwright.examples.xml;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class InnerBeanTests extends Scenario {

	@Test
	@Tag("INH-08")
	void innerBeanIsInvisibleEvenWithAnId() {
		var context = xml("""
				<bean class="Shelf"><property name="catalogue"><bean id="central" class="Central"/></property></bean>
				""");
		assertThat(context.getBean(Shelf.class).getCatalogue()).isInstanceOf(Central.class);
		assertFails(() -> context.getBean("central"), NoSuchBeanDefinitionException.class);
		assertThat(context.getBeansOfType(Catalogue.class)).isEmpty();
	}

	@Test
	@Tag("INH-09")
	void eachOuterInstanceHasItsOwnInnerBean() {
		var context = xml(
				"""
						<bean class="Shelf" scope="prototype"><property name="catalogue"><bean class="Central"/></property></bean>
						""");
		assertThat(context.getBean(Shelf.class).getCatalogue())
			.isNotSameAs(context.getBean(Shelf.class).getCatalogue());
	}

	@Test
	@Tag("INH-09")
	void innerBeanIsDestroyedWithASingletonUnlessItIsAPrototype() {
		xml("""
				<bean class="Wing">
					<constructor-arg><bean class="Room" c:name="hall" c:journal-ref="journal" destroy-method="lock"/></constructor-arg>
				</bean>
				<bean class="Wing">
					<constructor-arg>
						<bean class="Room" c:name="booth" c:journal-ref="journal" destroy-method="lock" scope="prototype"/>
					</constructor-arg>
				</bean>
				""")
			.close();
		assertThat(this.journal.take()).containsExactly("hall built", "booth built", "hall locked");
	}

	record Wing(Room room) {
	}

}
