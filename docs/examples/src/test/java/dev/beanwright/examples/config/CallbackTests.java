package dev.beanwright.examples.config;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.type.AnnotatedTypeMetadata;

import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class CallbackTests extends Scenario {

	@Test
	@Tag("CFG-13")
	void callbacksRunInAFixedOrder() {
		var context = start(Inspector.class, HallConfig.class);
		assertThat(this.journal.take()).containsExactly("hall built", "before", "@PostConstruct", "afterPropertiesSet",
				"hall opened", "after");
		context.close();
		assertThat(this.journal.take()).containsExactly("@PreDestroy", "destroy", "hall locked");
	}

	@Test
	@Tag("CFG-14")
	void publicCloseOrShutdownIsCalledUnlessTurnedOff() {
		start(ClosingConfig.class).close();
		assertThat(this.journal.take()).containsExactlyInAnyOrder("front door closed", "lift shut down");
	}

	@Test
	@Tag("CFG-14")
	void xmlDoesNotGuessADestroyMethod() {
		xml("""
				<bean class="Door" c:name="front door" c:journal-ref="journal"/>
				<bean class="Lift" c:journal-ref="journal"/>
				""").close();
		assertThat(this.journal.take()).isEmpty();
	}

	@Test
	@Tag("CFG-15")
	void objectMadeWithNewGetsNoCallbacks() {
		start(WingConfig.class).close();
		assertThat(this.journal.take()).containsExactly("hall built");
	}

	@Test
	@Tag("CFG-16")
	void beansAreEagerSingletonsUnlessLazyOrConditional() {
		var context = start(EagernessConfig.class);
		assertThat(this.journal.take()).containsExactly("study built");
		assertThat(context.getBean("study")).isSameAs(context.getBean("study"));
		context.getBean("attic");
		assertThat(this.journal.take()).containsExactly("attic built");
		assertThat(context.containsBeanDefinition("cellar")).isFalse();
	}

	static class Hall extends Room implements InitializingBean, DisposableBean {

		private final Journal journal;

		Hall(Journal journal) {
			super("hall", journal);
			this.journal = journal;
		}

		@PostConstruct
		void postConstruct() {
			this.journal.note("@PostConstruct");
		}

		@Override
		public void afterPropertiesSet() {
			this.journal.note("afterPropertiesSet");
		}

		@PreDestroy
		void preDestroy() {
			this.journal.note("@PreDestroy");
		}

		@Override
		public void destroy() {
			this.journal.note("destroy");
		}

	}

	record Inspector(Journal journal) implements BeanPostProcessor {

		@Override
		public Object postProcessBeforeInitialization(Object bean, String name) {
			return note(bean, "before");
		}

		@Override
		public Object postProcessAfterInitialization(Object bean, String name) {
			return note(bean, "after");
		}

		private Object note(Object bean, String step) {
			if (bean instanceof Hall) {
				this.journal.note(step);
			}
			return bean;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class HallConfig {

		@Bean(initMethod = "open", destroyMethod = "lock")
		Hall hall(Journal journal) {
			return new Hall(journal);
		}

	}

	record Door(String name, Journal journal) {

		public void close() {
			this.journal.note(this.name + " closed");
		}

	}

	record Lift(Journal journal) {

		public void shutdown() {
			this.journal.note("lift shut down");
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class ClosingConfig {

		@Bean
		Door frontDoor(Journal journal) {
			return new Door("front door", journal);
		}

		@Bean(destroyMethod = "")
		Door fireDoor(Journal journal) {
			return new Door("fire door", journal);
		}

		@Bean
		Lift lift(Journal journal) {
			return new Lift(journal);
		}

	}

	record Wing(Room room) {
	}

	@Configuration(proxyBeanMethods = false)
	static class WingConfig {

		@Bean
		Wing wing(Journal journal) {
			return new Wing(new Hall(journal));
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class EagernessConfig {

		@Bean
		Room study(Journal journal) {
			return new Room("study", journal);
		}

		@Bean
		@Lazy
		Room attic(Journal journal) {
			return new Room("attic", journal);
		}

		@Bean
		@Conditional(Never.class)
		Room cellar(Journal journal) {
			return new Room("cellar", journal);
		}

	}

	static class Never implements Condition {

		@Override
		public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
			return false;
		}

	}

}
