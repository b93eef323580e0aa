package dev.beanwright.examples.definitions;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedSet;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Role;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.scanning.found.Kiosk;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

class ReadingTests extends Scenario {

	private static final String SHELF = """
			<bean id="shelf" class="Shelf"/>
			""";

	@Test
	@Tag("DEF-01")
	void classFollowsTheOrigin() {
		var context = start(LibraryConfig.class);
		assertThat(xml(SHELF).getBeanDefinition("shelf")).isExactlyInstanceOf(GenericBeanDefinition.class);
		assertThat(context.getBeanDefinition("kiosk")).isExactlyInstanceOf(ScannedGenericBeanDefinition.class)
			.isInstanceOf(GenericBeanDefinition.class);
		assertThat(List.of("libraryConfig", Branch.class.getName()))
			.allSatisfy((name) -> assertThat(context.getBeanDefinition(name))
				.isExactlyInstanceOf(AnnotatedGenericBeanDefinition.class)
				.isInstanceOf(GenericBeanDefinition.class));
	}

	@Test
	@Tag("DEF-02")
	void beanMethodIsAFactoryMethod() {
		var context = start(LibraryConfig.class);
		BeanDefinition central = context.getBeanDefinition("central");
		assertThat(central).isInstanceOf(RootBeanDefinition.class);
		assertThat(central.getClass().getSimpleName()).isEqualTo("ConfigurationClassBeanDefinition");
		assertThat(central.getFactoryBeanName()).isEqualTo("libraryConfig");
		assertThat(central.getFactoryMethodName()).isEqualTo("central");
		assertThat(central.getBeanClassName()).isNull();

		BeanDefinition trolley = context.getBeanDefinition("trolley");
		assertThat(trolley.getBeanClassName()).isEqualTo(LibraryConfig.class.getName());
		assertThat(trolley.getFactoryBeanName()).isNull();
	}

	@Test
	@Tag("DEF-03")
	void mergedDefinitionIsACachedRootDefinition() {
		var factory = start(LibraryConfig.class).getBeanFactory();
		assertThat(factory.getMergedBeanDefinition("kiosk")).isExactlyInstanceOf(RootBeanDefinition.class)
			.isSameAs(factory.getMergedBeanDefinition("kiosk"));
		assertThat(factory.getMergedBeanDefinition("central")).isInstanceOf(RootBeanDefinition.class)
			.hasSameClassAs(factory.getBeanDefinition("central"))
			.isNotExactlyInstanceOf(RootBeanDefinition.class);
	}

	@Test
	@Tag("DEF-04")
	void defaultsAreEagerCandidateAndNotPrimary() {
		var context = start(LibraryConfig.class);
		assertThat(List.of(xml(SHELF).getBeanDefinition("shelf"), context.getBeanDefinition("central"),
				context.getBeanDefinition("kiosk")))
			.map(ReadingTests::flags)
			.containsExactly(tuple("", false, true, false), tuple("", false, true, false),
					tuple("singleton", false, true, false));
	}

	@Test
	@Tag("DEF-04")
	void annotationsAndAttributesFillTheFields() {
		BeanDefinition fromXml = xml(
				"""
						<bean id="trolley" class="Shelf" scope="prototype" lazy-init="true" primary="true" autowire-candidate="false"/>
						""")
			.getBeanDefinition("trolley");
		assertThat(List.of(fromXml, start(LibraryConfig.class).getBeanDefinition("trolley"))).map(ReadingTests::flags)
			.containsOnly(tuple("prototype", true, false, true));
	}

	@Test
	@Tag("DEF-05")
	void valuesAreStoredUnresolved() {
		BeanDefinition recipe = xml("""
				<bean id="recipe" abstract="true" p:catalogue-ref="central">
					<constructor-arg index="0" value="Emma"/>
					<constructor-arg value="1815"/>
					<property name="titles"><list/></property>
					<property name="floors"><set/></property>
					<property name="loanDays"><map/></property>
					<property name="annex"><bean class="Shelf"/></property>
				</bean>
				""").getBeanDefinition("recipe");
		MutablePropertyValues values = recipe.getPropertyValues();
		assertThat(Stream.of("titles", "floors", "loanDays", "annex", "catalogue").map(values::get))
			.hasExactlyElementsOfTypes(ManagedList.class, ManagedSet.class, ManagedMap.class,
					BeanDefinitionHolder.class, RuntimeBeanReference.class);
		ConstructorArgumentValues arguments = recipe.getConstructorArgumentValues();
		assertThat(arguments.getIndexedArgumentValues().values()).extracting("value")
			.containsExactly(new TypedStringValue("Emma"));
		assertThat(arguments.getGenericArgumentValues()).extracting("value")
			.containsExactly(new TypedStringValue("1815"));
	}

	@Test
	@Tag("DEF-06")
	void onlyTheContainersOwnBeansHaveARoleByDefault() {
		var context = start(LibraryConfig.class);
		assertThat(context.getBeanDefinition(AnnotationConfigUtils.AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME).getRole())
			.isEqualTo(2);
		assertThat(context.getBeanDefinition("central").getRole()).isZero();
		assertThat(context.getBeanDefinition(Branch.class.getName()).getRole()).isZero();
		assertThat(context.getBeanDefinition("trolley").getRole()).isOne();
	}

	@Test
	@Tag("DEF-08")
	void definitionsAreOnTheFactoryAndOnGenericContexts() {
		AnnotationConfigApplicationContext context = start(Central.class);
		GenericApplicationContext generic = context;
		assertThat(generic.getBeanDefinition("central"))
			.isSameAs(context.getBeanFactory().getBeanDefinition("central"));
		assertThat(ApplicationContext.class.getMethods()).extracting(Method::getName)
			.contains("getBean")
			.doesNotContain("getBeanDefinition", "getBeanFactory");
	}

	@Test
	@Tag("DEF-14")
	void lazyXmlBeanKeepsItsClassAsAName() {
		var context = xml(SHELF + """
				<bean id="attic" class="Shelf" lazy-init="true"/>
				""");
		var attic = (AbstractBeanDefinition) context.getBeanDefinition("attic");
		assertThat(attic.hasBeanClass()).isFalse();
		assertThat(attic.getBeanClassName()).isEqualTo(Shelf.class.getName());
	}

	private static Tuple flags(BeanDefinition definition) {
		return tuple(definition.getScope(), definition.isLazyInit(), definition.isAutowireCandidate(),
				definition.isPrimary());
	}

	@Configuration(proxyBeanMethods = false)
	@ComponentScan(basePackageClasses = Kiosk.class)
	@Import(Branch.class)
	static class LibraryConfig {

		@Bean
		Central central() {
			return new Central();
		}

		@Bean(autowireCandidate = false)
		@Scope("prototype")
		@Lazy
		@Primary
		@Role(BeanDefinition.ROLE_SUPPORT)
		static Shelf trolley() {
			return new Shelf();
		}

	}

}
