package dev.beanwright.examples.imports;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.Assert;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ImportTests extends Scenario {

	@Test
	@Tag("IMP-01")
	void importedClassesGoByTheirQualifiedNames() {
		var context = start(LibraryConfig.class);
		CatalogueConfig full = context.getBean(CatalogueConfig.class.getName(), CatalogueConfig.class);
		ShelfBeans plain = context.getBean(ShelfBeans.class.getName(), ShelfBeans.class);
		assertThat(full.catalogue()).isSameAs(context.getBean("catalogue"));
		assertThat(plain.shelf()).isNotSameAs(context.getBean("shelf"));
	}

	@Test
	@Tag("IMP-01")
	void importLoopFails() {
		assertFails(() -> start(LendingConfig.class), BeanDefinitionParsingException.class)
			.hasMessageContaining("circular @Import");
	}

	@Test
	@Tag("IMP-02")
	void selectorReadsTheImporterAndIsNoBean() {
		@EnableCatalogue("branch")
		record Town() {
		}
		var context = start(Town.class);
		assertThat(context.getBean(Catalogue.class)).isInstanceOf(Branch.class);
		assertThat(context.getBeansOfType(ImportSelector.class)).isEmpty();
	}

	@Test
	@Tag("IMP-02")
	void selectorThatThrowsStopsStartup() {
		@EnableCatalogue("mobile")
		record Town() {
		}
		assertFails(() -> start(Town.class), BeanDefinitionStoreException.class, IllegalArgumentException.class);
	}

	@Test
	@Tag("IMP-03")
	void registrarsAddDefinitionsAndAreNoBeans() {
		@Import({ ShelfRegistrar.class, BranchRegistrar.class })
		record Town() {
		}
		var context = start(Town.class);
		assertThat(context.getBeanDefinitionNames()).contains("shelf", "branch");
		assertThat(context.getBeansOfType(ShelfRegistrar.class)).isEmpty();
		assertThat(context.getBeansOfType(BranchRegistrar.class)).isEmpty();
	}

	@Configuration(proxyBeanMethods = false)
	@Import({ CatalogueConfig.class, ShelfBeans.class })
	static class LibraryConfig {

	}

	@Configuration
	static class CatalogueConfig {

		@Bean
		Catalogue catalogue() {
			return new Central();
		}

	}

	static class ShelfBeans {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration(proxyBeanMethods = false)
	@Import(ReturnsConfig.class)
	static class LendingConfig {

	}

	@Configuration(proxyBeanMethods = false)
	@Import(LendingConfig.class)
	static class ReturnsConfig {

	}

	@Retention(RetentionPolicy.RUNTIME)
	@Import(CatalogueSelector.class)
	@interface EnableCatalogue {

		String value();

	}

	static class CatalogueSelector implements ImportSelector {

		@Override
		public String[] selectImports(AnnotationMetadata importer) {
			String kind = importer.getAnnotations().get(EnableCatalogue.class).getString("value");
			Assert.isTrue(kind.equals("branch"), () -> "No catalogue of kind " + kind);
			return new String[] { Branch.class.getName() };
		}

	}

	static class ShelfRegistrar implements ImportBeanDefinitionRegistrar {

		@Override
		public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
			registry.registerBeanDefinition("shelf", new RootBeanDefinition(Shelf.class));
		}

	}

	// tag::registrar[]
	static class BranchRegistrar implements BeanRegistrar {

		@Override
		public void register(BeanRegistry registry, Environment environment) {
			registry.registerBean("branch", Branch.class);
		}

	}
	// end::registrar[]

}
