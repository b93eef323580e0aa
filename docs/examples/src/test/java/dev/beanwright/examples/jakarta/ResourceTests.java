package dev.beanwright.examples.jakarta;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import jakarta.annotation.Resource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.CommonAnnotationBeanPostProcessor;
import org.springframework.stereotype.Component;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.support.Javac;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ResourceTests extends Scenario {

	@Test
	@Tag("JSR-01")
	void fieldOrPropertyNameBeatsPrimary() {
		assertThat(wire(FieldDesk.class, Preferred.class, Branch.class).branch).isInstanceOf(Branch.class);
		assertThat(wire(SetterDesk.class, Preferred.class, Branch.class).received)
			.hasExactlyElementsOfTypes(Branch.class);
	}

	@Test
	@Tag("JSR-02")
	void withoutABeanOfThatNameTheTypeDecides() {
		assertThat(wire(FieldDesk.class, Central.class).branch).isInstanceOf(Central.class);
		assertThat(wire(FieldDesk.class, Central.class, Preferred.class).branch).isInstanceOf(Preferred.class);
		record Town() implements Catalogue {
		}
		assertFails(() -> wire(FieldDesk.class), BeanCreationException.class, NoSuchBeanDefinitionException.class);
		assertFails(() -> wire(FieldDesk.class, Central.class, Town.class), BeanCreationException.class,
				NoUniqueBeanDefinitionException.class);
	}

	@Test
	@Tag("JSR-03")
	void explicitNameNeverFallsBackToType() {
		assertThat(wire(NamedDesk.class, Preferred.class, Branch.class).catalogue).isInstanceOf(Branch.class);
		assertFails(() -> wire(NamedDesk.class, Central.class), BeanCreationException.class,
				NoSuchBeanDefinitionException.class);
	}

	@Test
	@Tag("JSR-04")
	void namesakeOfAnotherTypeBreaksResourceButNotAutowired() {
		@Component("branch")
		record Building() {
		}
		assertFails(() -> wire(FieldDesk.class, Building.class, Central.class), BeanCreationException.class,
				BeanNotOfRequiredTypeException.class);
		assertThat(wire(AutowiredDesk.class, Building.class, Central.class).branch).isInstanceOf(Central.class);
	}

	@Test
	@Tag("JSR-05")
	void qualifierCountsWhenTheFieldNameMatchesNoBean() {
		assertThat(wire(QualifiedDesk.class, Preferred.class, Central.class).branch).isInstanceOf(Central.class);
		assertThat(wire(QualifiedDesk.class, Branch.class, Central.class).branch).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("JSR-06")
	void optionalWorksButNullableDoesNot() {
		assertThat(wire(OptionalDesk.class).catalogue).isEmpty();
		assertThat(wire(OptionalDesk.class, Central.class).catalogue).containsInstanceOf(Central.class);
		assertFails(() -> wire(NullableDesk.class), BeanCreationException.class, NoSuchBeanDefinitionException.class);
	}

	@Test
	@Tag("JSR-07")
	void constructorOrParameterDoesNotCompile(@TempDir Path folder) {
		assertThat(Javac.errors(folder, "class Desk { @jakarta.annotation.Resource Desk(Object catalogue) { } }"))
			.containsExactly("compiler.err.annotation.type.not.applicable");
		assertThat(Javac.errors(folder, "class Desk { Desk(@jakarta.annotation.Resource Object catalogue) { } }"))
			.containsExactly("compiler.err.annotation.type.not.applicable");
	}

	@Test
	@Tag("JSR-08")
	void besideAutowiredOnlyResourceActs() {
		var context = start(Preferred.class, Branch.class, DoublyMarkedDesk.class);
		assertThat(context.getBean(DoublyMarkedDesk.class).received).hasExactlyElementsOfTypes(Branch.class);
		assertThat(context.getDefaultListableBeanFactory().getBeanPostProcessors()).containsSubsequence(
				context.getBean(CommonAnnotationBeanPostProcessor.class),
				context.getBean(AutowiredAnnotationBeanPostProcessor.class));
	}

	static class FieldDesk {

		@Resource
		Catalogue branch;

	}

	static class SetterDesk {

		final List<Catalogue> received = new ArrayList<>();

		@Resource
		void setBranch(Catalogue catalogue) {
			this.received.add(catalogue);
		}

	}

	static class NamedDesk {

		@Resource(name = "branch")
		Catalogue catalogue;

	}

	static class AutowiredDesk {

		@Autowired
		Catalogue branch;

	}

	static class QualifiedDesk {

		@Resource
		@Qualifier("central")
		Catalogue branch;

	}

	static class OptionalDesk {

		@Resource
		Optional<Catalogue> catalogue;

	}

	static class NullableDesk {

		@Resource
		@Nullable Catalogue catalogue;

	}

	static class DoublyMarkedDesk {

		final List<Catalogue> received = new ArrayList<>();

		@Autowired
		@Resource
		void setBranch(Catalogue catalogue) {
			this.received.add(catalogue);
		}

	}

}
