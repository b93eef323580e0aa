package dev.beanwright.examples.xml;

import java.time.Period;
import java.util.List;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanIsAbstractException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.GenericBeanDefinition;

import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ParentTests extends Scenario {

	@Test
	@Tag("INH-01")
	void childInheritsClassScopeAndPropertiesAndItsOwnValuesWin() {
		var context = xml("""
				<bean id="template" class="Shelf" scope="prototype" p:label="Any" p:capacity="40"/>
				<bean id="poetry" parent="template" p:label="Poetry"/>
				""");
		Shelf poetry = context.getBean("poetry", Shelf.class);
		assertThat(poetry.getCapacity()).isEqualTo(40);
		assertThat(poetry.getLabel()).isEqualTo("Poetry");
		assertThat(context.isPrototype("poetry")).isTrue();
	}

	@Test
	@Tag("INH-01")
	void childInheritsArgumentsCallbacksAndFactoryMethod() {
		var context = xml(
				"""
						<bean id="room" abstract="true" class="Room" c:journal-ref="journal" init-method="open" destroy-method="lock"/>
						<bean parent="room" c:name="hall"/>
						<bean id="days" abstract="true" class="java.time.Period" factory-method="ofDays"/>
						<bean id="loanPeriod" parent="days" c:_0="21"/>
						""");
		assertThat(context.getBean("loanPeriod")).isEqualTo(Period.ofDays(21));
		context.close();
		assertThat(this.journal.take()).containsExactly("hall built", "hall opened", "hall locked");
	}

	@Test
	@Tag("INH-02")
	void childDoesNotInheritWiringFlags() {
		var context = xml("""
				<bean id="central" class="Central"/>
				<bean id="template" class="Shelf" abstract="true" depends-on="central" autowire="byType"
					primary="true" autowire-candidate="false"/>
				<bean id="poetry" parent="template"/>
				""");
		BeanDefinition poetry = context.getBeanFactory().getMergedBeanDefinition("poetry");
		assertThat(poetry.getDependsOn()).isNull();
		assertThat(poetry.isPrimary()).isFalse();
		assertThat(poetry.isAutowireCandidate()).isTrue();
		assertThat(poetry.isAbstract()).isFalse();
		assertThat(context.getBean("poetry", Shelf.class).getCatalogue()).isNull();
	}

	@Test
	@Tag("INH-03")
	void lazyInitReachesOnlyAChildBuiltInCode() {
		String beans = """
				<bean id="template" class="Shelf" lazy-init="true"/>
				<bean id="inXml" parent="template"/>
				""";
		var factory = xml(beans).getDefaultListableBeanFactory();
		factory.registerBeanDefinition("inCode",
				BeanDefinitionBuilder.childBeanDefinition("template").getBeanDefinition());
		assertThat(factory.getMergedBeanDefinition("inXml").isLazyInit()).isFalse();
		assertThat(factory.getMergedBeanDefinition("inCode").isLazyInit()).isTrue();
		var lazyFile = xml("default-lazy-init='true'", beans).getBeanFactory();
		assertThat(lazyFile.getMergedBeanDefinition("inXml").isLazyInit()).isTrue();
	}

	@Test
	@Tag("INH-04")
	void childListReplacesUnlessMerged() {
		var context = xml("""
				<bean id="template" class="Shelf">
					<property name="titles"><list><value>Emma</value></list></property>
				</bean>
				<bean id="replaced" parent="template">
					<property name="titles"><list><value>Ulysses</value></list></property>
				</bean>
				<bean id="merged" parent="template">
					<property name="titles"><list merge="true"><value>Ulysses</value></list></property>
				</bean>
				""");
		assertThat(context.getBean("replaced", Shelf.class).getTitles()).containsExactly("Ulysses");
		assertThat(context.getBean("merged", Shelf.class).getTitles()).containsExactly("Emma", "Ulysses");
	}

	@Test
	@Tag("INH-05")
	void abstractDefinitionExistsButYieldsNoBean() {
		var context = xml("""
				<bean id="classless" abstract="true" p:capacity="40"/>
				<bean id="template" abstract="true" parent="classless" class="Shelf"/>
				<bean id="poetry" parent="template"/>
				""");
		assertThat(context.getBeanNamesForType(Shelf.class)).containsExactly("poetry");
		assertThat(context.getBean(Shelf.class).getCapacity()).isEqualTo(40);
		for (String name : List.of("classless", "template")) {
			assertThat(context.containsBean(name)).isTrue();
			assertFails(() -> context.getBean(name), BeanIsAbstractException.class);
		}
	}

	@Test
	@Tag("INH-06")
	void xmlChildIsAGenericDefinition() {
		BeanDefinition poetry = xml("""
				<bean id="template" class="Shelf"/>
				<bean id="poetry" parent="template"/>
				""").getBeanDefinition("poetry");
		assertThat(poetry).isExactlyInstanceOf(GenericBeanDefinition.class);
		assertThat(poetry.getParentName()).isEqualTo("template");
	}

}
