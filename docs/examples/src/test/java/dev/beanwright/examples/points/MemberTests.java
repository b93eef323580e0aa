package dev.beanwright.examples.points;

import jakarta.annotation.PostConstruct;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class MemberTests extends Scenario {

	@Test
	@Tag("PNT-01")
	void constructorThenFieldsThenMethodsThenPostConstruct() {
		start(Central.class, Shelf.class, LoanDesk.class);
		assertThat(this.journal.take()).containsExactly("constructor, field set: false", "method, field set: true",
				"@PostConstruct");
	}

	@Test
	@Tag("PNT-06")
	void privateInheritedFieldIsInjectedAndStaticFieldIsSkipped(CapturedOutput log) {
		Furniture kiosk = wire(Kiosk.class, Central.class);
		assertThat(kiosk.catalogue).isInstanceOf(Central.class);
		assertThat(Kiosk.shared).isNull();
		assertThat(log).contains("INFO Autowired annotation is not supported on static fields");
	}

	@Test
	@Tag("PNT-07")
	void containerObjectsNeedNoDefinition() {
		record Office(ApplicationContext context, BeanFactory factory, Environment environment,
				ApplicationEventPublisher publisher) {
		}
		var context = start(Office.class);
		assertThat(context.getBean(Office.class))
			.isEqualTo(new Office(context, context.getBeanFactory(), context.getEnvironment(), context));
	}

	@Test
	@Tag("PNT-08")
	void lazyPointFailsOnFirstCall() {
		record LazyDesk(@Lazy Shelf shelf) {
		}
		Shelf shelf = wire(LazyDesk.class).shelf();
		assertThat(AopUtils.isAopProxy(shelf)).isTrue();
		assertFails(shelf::getLabel, NoSuchBeanDefinitionException.class);
	}

	@Test
	@Tag("PNT-12")
	void containerRemembersPointsAndConsumers() {
		var context = prepare(Central.class);
		context.registerBean("front", Kiosk.class);
		context.registerBean("back", Kiosk.class);
		context.refresh();
		var processor = new DirectFieldAccessor(context.getBean(AutowiredAnnotationBeanPostProcessor.class));
		assertThat(processor.getPropertyValue("injectionMetadataCache")).asInstanceOf(InstanceOfAssertFactories.MAP)
			.containsKeys("front", "back");
		assertThat(context.getBeanFactory().getDependentBeans("central")).containsExactly("front", "back");
	}

	static class LoanDesk {

		private final Journal journal;

		@Autowired
		Catalogue catalogue;

		LoanDesk(Journal journal) {
			this.journal = journal;
			journal.note("constructor, field set: " + (this.catalogue != null));
		}

		@Autowired
		void equip(Shelf shelf, Central central) {
			this.journal.note("method, field set: " + (this.catalogue != null));
		}

		@PostConstruct
		void open() {
			this.journal.note("@PostConstruct");
		}

	}

	static class Furniture {

		@Autowired
		private Catalogue catalogue;

	}

	static class Kiosk extends Furniture {

		@Autowired
		static Catalogue shared;

	}

}
