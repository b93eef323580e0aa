package dev.beanwright.examples.choosing;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class CandidateFlagTests extends Scenario {

	@Test
	@Tag("INJ-13")
	void nonDefaultCandidateNeedsAQualifier() {
		record NamedDesk(Catalogue vault) {
		}
		record QualifiedDesk(@Qualifier("rare") Catalogue catalogue) {
		}
		@Qualifier("rare")
		record Showcase() implements Catalogue {
		}
		assertMissing(() -> wire(NamedDesk.class, VaultConfig.class));
		assertThat(wire(QualifiedDesk.class, VaultConfig.class).catalogue()).isInstanceOf(Central.class);
		assertThat(wire(QualifiedDesk.class, VaultConfig.class, Showcase.class).catalogue())
			.isInstanceOf(Showcase.class);
	}

	@Test
	@Tag("INJ-13")
	void priorityIsLookedAtBeforeTheDefaultCandidate() {
		@Priority(1)
		@Qualifier("rare")
		record Strongroom() implements Catalogue {
		}
		@Qualifier("rare")
		record Showcase() implements Catalogue {
		}
		record QualifiedDesk(@Qualifier("rare") Catalogue catalogue) {
		}
		var context = prepare(Strongroom.class, Showcase.class, QualifiedDesk.class);
		((AbstractBeanDefinition) context.getBeanDefinition("strongroom")).setDefaultCandidate(false);
		context.refresh();
		assertThat(context.getBean(QualifiedDesk.class).catalogue()).isInstanceOf(Strongroom.class);
	}

	@Test
	@Tag("INJ-14")
	void nonCandidateIsHiddenFromAutowiringEvenWhenQualified() {
		record QualifiedDesk(@Qualifier("catalogue") Catalogue catalogue) {
		}
		assertMissing(() -> wire(Desk.class, HiddenConfig.class));
		assertMissing(() -> wire(QualifiedDesk.class, HiddenConfig.class));
	}

	@Test
	@Tag("INJ-14")
	void nonCandidateIsStillReachedByNameAndByLookup() {
		var context = xml("""
				<context:annotation-config/>
				<bean class="HiddenConfig"/>
				<bean class="ResourceDesk"/>
				<bean class="Shelf" autowire="byName"/>
				""");
		Catalogue hidden = context.getBean("catalogue", Catalogue.class);
		assertThat(context.getBean(ResourceDesk.class).catalogue).isSameAs(hidden);
		assertThat(context.getBean(Shelf.class).getCatalogue()).isSameAs(hidden);
		assertThat(context.getBeansOfType(Catalogue.class)).containsValue(hidden);
		assertThat(context.getBean(Catalogue.class)).isSameAs(hidden);
		assertThat(start(HiddenConfig.class, Branch.class).getBean(Catalogue.class)).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("INJ-15")
	void installingTheDefaultResolverExcludesNothing() {
		var context = prepare(Central.class, Branch.class, Desk.class);
		var factory = context.getDefaultListableBeanFactory();
		assertThat(factory.getAutowireCandidateResolver())
			.isExactlyInstanceOf(ContextAnnotationAutowireCandidateResolver.class);
		factory.setAutowireCandidateResolver(new ContextAnnotationAutowireCandidateResolver());
		assertAmbiguous(context::refresh);
	}

	@Configuration(proxyBeanMethods = false)
	static class VaultConfig {

		@Bean(defaultCandidate = false)
		@Qualifier("rare")
		Catalogue vault() {
			return new Central();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class HiddenConfig {

		@Bean(autowireCandidate = false)
		Catalogue catalogue() {
			return new Central();
		}

	}

	static class ResourceDesk {

		@Resource
		Catalogue catalogue;

	}

}
