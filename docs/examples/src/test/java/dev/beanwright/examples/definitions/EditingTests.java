package dev.beanwright.examples.definitions;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class EditingTests extends Scenario {

	@Test
	@Tag("DEF-09")
	void definitionBuiltInCodeAppliesAtRefresh() {
		var context = prepare();
		// tag::builder[]
		context.registerBeanDefinition("hall",
				BeanDefinitionBuilder.genericBeanDefinition(Room.class)
					.addConstructorArgValue("hall")
					.addConstructorArgReference("journal")
					.setInitMethodName("open")
					.setDestroyMethodName("lock")
					.getBeanDefinition());
		// end::builder[]
		context.registerBeanDefinition("shelf",
				BeanDefinitionBuilder.genericBeanDefinition(Shelf.class)
					.addPropertyValue("capacity", "40")
					.getBeanDefinition());
		assertThat(this.journal.take()).isEmpty();
		context.refresh();
		assertThat(context.getBean(Shelf.class).getCapacity()).isEqualTo(40);
		context.close();
		assertThat(this.journal.take()).containsExactly("hall built", "hall opened", "hall locked");
	}

	@ExtendWith(OutputCaptureExtension.class)
	@Test
	@Tag("DEF-10")
	void editsInAFactoryPostProcessorApply(CapturedOutput output) {
		var context = start(ExamSeasonConfig.class);
		assertThat(context.getBean(ReadingRoom.class)).isNotSameAs(context.getBean(ReadingRoom.class));
		assertThat(output.getOut().lines()).containsExactly("A room with 4 seats opened", "A room with 4 seats opened");
	}

	@Test
	@Tag("DEF-11")
	void scopeEditedAfterRefreshChangesNothing() {
		var context = start(Shelf.class);
		Shelf before = context.getBean(Shelf.class);
		context.getBeanDefinition("shelf").setScope("prototype");
		assertThat(context.getBean(Shelf.class)).isSameAs(before);
	}

	@Test
	@Tag("DEF-12")
	void prototypePropertyEditedAfterRefreshChangesNothing() {
		var context = xml("""
				<bean id="shelf" class="Shelf" scope="prototype" p:label="Fiction"/>
				""");
		context.getBeanDefinition("shelf").getPropertyValues().add("label", "Poetry");
		assertThat(context.getBean(Shelf.class).getLabel()).isEqualTo("Fiction");
		context.getBeanFactory().clearMetadataCache();
		assertThat(context.getBean(Shelf.class).getLabel()).isEqualTo("Fiction");
	}

	@Test
	@Tag("DEF-13")
	void registeringAgainReplacesTheSingleton() {
		var context = xml("""
				<bean id="hall" class="Room" c:name="hall" c:journal-ref="journal" destroy-method="lock"/>
				""");
		BeanDefinition hall = context.getBeanDefinition("hall");
		hall.setInitMethodName("open");
		context.registerBeanDefinition("hall", hall);
		context.getBean("hall");
		assertThat(this.journal.take()).containsExactly("hall built", "hall locked", "hall built", "hall opened");
	}

	@Test
	@Tag("DEF-13")
	void definitionsCanBeAddedAndRemovedAfterRefresh() {
		var context = start(Central.class);
		context.registerBeanDefinition("branch", new RootBeanDefinition(Branch.class));
		context.removeBeanDefinition("central");
		assertThat(context.getBean(Catalogue.class)).isInstanceOf(Branch.class);
	}

}
