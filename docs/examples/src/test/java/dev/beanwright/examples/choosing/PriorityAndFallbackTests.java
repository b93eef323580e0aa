package dev.beanwright.examples.choosing;

import jakarta.annotation.Priority;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Primary;
import org.springframework.core.annotation.Order;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.library.Reserve;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class PriorityAndFallbackTests extends Scenario {

	@Test
	@Tag("INJ-09")
	void lowestPriorityNumberWinsAndATieIsAmbiguous() {
		@Priority(2)
		record Second() implements Catalogue {
		}
		@Priority(1)
		record AlsoFirst() implements Catalogue {
		}
		assertThat(wire(Desk.class, Second.class, First.class).catalogue()).isInstanceOf(First.class);
		assertAmbiguous(() -> wire(Desk.class, First.class, AlsoFirst.class));
	}

	@Test
	@Tag("INJ-09")
	void priorityOnABeanMethodDoesNotChoose() {
		assertAmbiguous(() -> wire(Desk.class, Branch.class, PriorityConfig.class));
	}

	@Test
	@Tag("INJ-10")
	void priorityLosesToPrimaryAndToName() {
		record BranchDesk(Catalogue branch) {
		}
		assertThat(wire(Desk.class, First.class, Preferred.class).catalogue()).isInstanceOf(Preferred.class);
		assertThat(wire(BranchDesk.class, First.class, Branch.class).branch()).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("INJ-11")
	void orderDoesNotChoose() {
		@Order(1)
		record Early() implements Catalogue {
		}
		@Order(2)
		record Late() implements Catalogue {
		}
		assertAmbiguous(() -> wire(Desk.class, Early.class, Late.class));
	}

	@Test
	@Tag("INJ-12")
	void fallbackIsUsedAloneOrQualified() {
		record QualifiedDesk(@Qualifier("reserve") Catalogue catalogue) {
		}
		assertThat(wire(Desk.class, Reserve.class).catalogue()).isInstanceOf(Reserve.class);
		assertThat(wire(QualifiedDesk.class, Reserve.class, Central.class).catalogue()).isInstanceOf(Reserve.class);
	}

	@Test
	@Tag("INJ-12")
	void fallbackLosesToOneRegularBeanButItsNameBeatsTwo() {
		@Fallback
		@Priority(1)
		record Spare() implements Catalogue {
		}
		record SpareDesk(Catalogue spare) {
		}
		assertThat(wire(SpareDesk.class, Spare.class, Central.class).spare()).isInstanceOf(Central.class);
		assertThat(wire(SpareDesk.class, Spare.class, Central.class, Branch.class).spare()).isInstanceOf(Spare.class);
	}

	@Test
	@Tag("INJ-12")
	void primaryIsLookedAtBeforeFallback() {
		@Primary
		@Fallback
		record Spare() implements Catalogue {
		}
		assertThat(wire(Desk.class, Spare.class, Central.class).catalogue()).isInstanceOf(Spare.class);
	}

	@Priority(1)
	record First() implements Catalogue {
	}

	@Configuration(proxyBeanMethods = false)
	static class PriorityConfig {

		@Bean
		@Priority(1)
		Catalogue central() {
			return new Central();
		}

	}

}
