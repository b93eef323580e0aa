package dev.beanwright.examples.xml;

import java.time.Period;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.CannotLoadBeanClassException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.BeanDefinitionValidationException;

import dev.beanwright.examples.library.Book;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class LifecycleTests extends Scenario {

	@Test
	@Tag("XML-10")
	void initAndDestroyMethodsRunOnCreationAndClose() {
		var context = xml("""
				<bean class="Room" c:name="hall" c:journal-ref="journal" init-method="open" destroy-method="lock"/>
				""");
		assertThat(this.journal.take()).containsExactly("hall built", "hall opened");
		context.close();
		assertThat(this.journal.take()).containsExactly("hall locked");
	}

	@Test
	@Tag("XML-10")
	void unknownCallbackFailsAtStartup() {
		assertFails(() -> xml("""
				<bean class="Shelf" init-method="dust"/>
				"""), BeanCreationException.class, BeanDefinitionValidationException.class);
		assertFails(() -> xml("""
				<bean class="Shelf" destroy-method="dust"/>
				"""), BeanCreationException.class, BeanDefinitionValidationException.class);
	}

	@Test
	@Tag("XML-11")
	void prototypeIsNewEachTimeAndNeverDestroyed() {
		var context = xml("""
				<bean class="Room" c:name="booth" c:journal-ref="journal" scope="prototype" destroy-method="lock"/>
				""");
		assertThat(context.getBean(Room.class)).isNotSameAs(context.getBean(Room.class));
		context.close();
		assertThat(this.journal.take()).containsExactly("booth built", "booth built");
	}

	@Test
	@Tag("XML-11")
	void requestScopeWithoutWebFailsOnLookup() {
		var context = xml("""
				<bean id="shelf" class="Shelf" scope="request"/>
				""");
		assertFails(() -> context.getBean("shelf"), IllegalStateException.class).hasMessageContaining("No Scope");
	}

	@Test
	@Tag("XML-12")
	void lazyBeanIsBuiltOnFirstLookup() {
		var context = xml("""
				<bean id="attic" class="Room" c:name="attic" c:journal-ref="journal" lazy-init="true"/>
				""");
		assertThat(this.journal.take()).isEmpty();
		context.getBean("attic");
		assertThat(this.journal.take()).containsExactly("attic built");
	}

	@Test
	@Tag("XML-12")
	void lazinessHidesAnUnknownClassUnlessAnnotationsAreOn() {
		String lost = """
				<bean id="lost" class="no.such.Shelf" lazy-init="true"/>
				""";
		var context = xml(lost);
		assertFails(() -> context.getBean("lost"), CannotLoadBeanClassException.class);
		assertFails(() -> xml(lost + "<context:annotation-config/>"), CannotLoadBeanClassException.class);
	}

	@Test
	@Tag("XML-13")
	void factoryMethodIsStaticOrOnAnyBean() {
		var context = xml("""
				<bean id="loanPeriod" class="java.time.Period" factory-method="ofDays" c:_0="21"/>
				<bean id="printer" class="Printer"/>
				<bean id="emma" factory-bean="printer" factory-method="print" c:_0="Emma"/>
				""");
		assertThat(context.getBean("loanPeriod")).isEqualTo(Period.ofDays(21));
		assertThat(context.getBean("emma")).isEqualTo(new Book("Emma", 1815));
		assertThat(context.getBean("printer")).isNotInstanceOf(FactoryBean.class);
	}

	@Test
	@Tag("XML-14")
	void dependsOnBuildsFirstAndDestroysLast() {
		xml("""
				<bean id="study" class="Room" c:name="study" c:journal-ref="journal" destroy-method="lock" depends-on="hall"/>
				<bean id="hall" class="Room" c:name="hall" c:journal-ref="journal" destroy-method="lock"/>
				""")
			.close();
		assertThat(this.journal.take()).containsExactly("hall built", "study built", "study locked", "hall locked");
	}

	@Test
	@Tag("XML-14")
	void dependsOnALoopOrAnUnknownNameFails() {
		assertFails(() -> xml("""
				<bean id="upper" class="Shelf" depends-on="lower"/>
				<bean id="lower" class="Shelf" depends-on="upper"/>
				"""), BeanCreationException.class).hasMessageContaining("Circular depends-on");
		assertFails(() -> xml("""
				<bean id="upper" class="Shelf" depends-on="lower"/>
				"""), BeanCreationException.class).hasMessageContaining("missing bean 'lower'");
	}

	static class Printer {

		Book print(String title) {
			return new Book(title, 1815);
		}

	}

}
