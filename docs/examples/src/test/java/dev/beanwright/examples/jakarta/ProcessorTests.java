package dev.beanwright.examples.jakarta;

import java.util.List;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.CommonAnnotationBeanPostProcessor;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ProcessorTests extends Scenario {

	@Test
	@Tag("JSR-13")
	void autowiredProcessorHandlesAutowiredValueAndInject() {
		assertThat(handledBy(AutowiredAnnotationBeanPostProcessor.class)).containsExactlyInAnyOrder("@Autowired",
				"@Value", "@Inject");
	}

	@Test
	@Tag("JSR-13")
	void commonProcessorHandlesResourceAndLifecycle() {
		assertThat(handledBy(CommonAnnotationBeanPostProcessor.class)).containsExactly("@Resource", "@PostConstruct",
				"@PreDestroy");
	}

	private List<String> handledBy(Class<?> processor) {
		var context = manage(new GenericApplicationContext());
		context.getDefaultListableBeanFactory()
			.setAutowireCandidateResolver(new ContextAnnotationAutowireCandidateResolver());
		context.registerBean(processor);
		context.registerBean(Central.class);
		context.registerBean(LoanDesk.class, () -> new LoanDesk(this.journal));
		context.refresh();
		context.close();
		return this.journal.take();
	}

	static class LoanDesk {

		private final Journal journal;

		LoanDesk(Journal journal) {
			this.journal = journal;
		}

		@Autowired
		void autowired(Catalogue catalogue) {
			this.journal.note("@Autowired");
		}

		@Value("21")
		void value(int loanDays) {
			this.journal.note("@Value");
		}

		@Inject
		void inject(Catalogue catalogue) {
			this.journal.note("@Inject");
		}

		@Resource
		void resource(Catalogue catalogue) {
			this.journal.note("@Resource");
		}

		@PostConstruct
		void open() {
			this.journal.note("@PostConstruct");
		}

		@PreDestroy
		void lock() {
			this.journal.note("@PreDestroy");
		}

	}

}
