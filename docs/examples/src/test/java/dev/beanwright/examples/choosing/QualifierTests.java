package dev.beanwright.examples.choosing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

import jakarta.annotation.Priority;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class QualifierTests extends Scenario {

	@Test
	@Tag("INJ-05")
	void qualifierBeatsPrimaryAndName() {
		record BranchDesk(@Qualifier("branch") Catalogue central) {
		}
		assertThat(wire(BranchDesk.class, Preferred.class, Central.class, Branch.class).central())
			.isInstanceOf(Branch.class);
		assertMissing(() -> wire(BranchDesk.class, Central.class));
		assertMissing(() -> wire(BranchDesk.class, Central.class, Preferred.class));
	}

	@Test
	@Tag("INJ-07")
	void qualifierMatchesANameOrALabel() {
		record Local() implements Catalogue {
		}
		assertThat(wire(LocalDesk.class, Central.class, Local.class).catalogue()).isInstanceOf(Local.class);
		assertThat(wire(LocalDesk.class, Central.class, North.class).catalogue()).isInstanceOf(North.class);
		assertThat(wire(LocalDesk.class, Central.class, LabelledConfig.class).catalogue()).isInstanceOf(Branch.class);
		assertThat(xml("""
				<context:annotation-config/>
				<bean class="Central"/>
				<bean class="Branch"><qualifier value="local"/></bean>
				<bean class="LocalDesk"/>
				""").getBean(LocalDesk.class).catalogue()).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("INJ-07")
	void labelledBeanIsStillAnOrdinaryCandidate() {
		assertAmbiguous(() -> wire(Desk.class, Central.class, North.class));
	}

	@Test
	@Tag("INJ-08")
	void amongMatchesComePrimaryThenPointNameThenQualifierAsName() {
		@Primary
		@Qualifier("local")
		record South() implements Catalogue {
		}
		@Priority(1)
		@Qualifier("local")
		record East() implements Catalogue {
		}
		record Local() implements Catalogue {
		}
		record NorthDesk(@Qualifier("local") Catalogue north) {
		}
		assertThat(wire(NorthDesk.class, North.class, South.class).north()).isInstanceOf(South.class);
		assertThat(wire(NorthDesk.class, North.class, Local.class).north()).isInstanceOf(North.class);
		assertThat(wire(LocalDesk.class, East.class, Local.class).catalogue()).isInstanceOf(Local.class);
		assertAmbiguous(() -> wire(LocalDesk.class, North.class, LabelledConfig.class));
	}

	@Test
	@Tag("INJ-16")
	void customQualifierMayBeAMarker() {
		@Rare
		record Vault() implements Catalogue {
		}
		record RareDesk(@Rare Catalogue catalogue) {
		}
		assertThat(wire(RareDesk.class, Central.class, Vault.class).catalogue()).isInstanceOf(Vault.class);
	}

	@Test
	@Tag("INJ-16")
	void everyAttributeMustMatchDefaultsIncluded() {
		@Section(genre = "poetry", floor = 2)
		record Poetry() implements Catalogue {
		}
		record UpstairsDesk(@Section(genre = "poetry", floor = 2) Catalogue catalogue) {
		}
		record PoetryDesk(@Section(genre = "poetry") Catalogue catalogue) {
		}
		assertThat(wire(UpstairsDesk.class, Central.class, Poetry.class).catalogue()).isInstanceOf(Poetry.class);
		assertMissing(() -> wire(PoetryDesk.class, Poetry.class));
	}

	record LocalDesk(@Qualifier("local") Catalogue catalogue) {
	}

	@Qualifier("local")
	record North() implements Catalogue {
	}

	@Configuration(proxyBeanMethods = false)
	static class LabelledConfig {

		@Bean
		@Qualifier("local")
		Catalogue branch() {
			return new Branch();
		}

	}

	@Qualifier
	@Retention(RetentionPolicy.RUNTIME)
	@interface Rare {

	}

	@Qualifier
	@Retention(RetentionPolicy.RUNTIME)
	@interface Section {

		String genre();

		int floor() default 0;

	}

}
