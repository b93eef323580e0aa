package dev.beanwright.examples.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ByteArrayResource;

import dev.beanwright.examples.library.Book;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Javac;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ArgumentTests extends Scenario {

	@Test
	@Tag("XML-01")
	void constructorArgumentsGoByIndexTypeOrNameInAnyOrder() {
		var context = xml("""
				<bean id="byIndex" class="Book">
					<constructor-arg index="1" value="1949"/>
					<constructor-arg index="0" value="1984"/>
				</bean>
				<bean id="byType" class="Book">
					<constructor-arg type="int" value="1949"/>
					<constructor-arg type="java.lang.String" value="1984"/>
				</bean>
				<bean id="byName" class="Book">
					<constructor-arg name="year" value="1949"/>
					<constructor-arg name="title" value="1984"/>
				</bean>
				""");
		assertThat(context.getBeansOfType(Book.class).values()).hasSize(3).containsOnly(new Book("1984", 1949));
	}

	@Test
	@Tag("XML-01")
	void oneArgumentGivenSeveralTimesFails() {
		assertFails(() -> xml("""
				<bean class="Book">
					<constructor-arg index="0" value="Emma"/>
					<constructor-arg name="title" value="Emma"/>
					<constructor-arg name="year" value="1815"/>
				</bean>
				"""), BeanCreationException.class).hasMessageContaining("Could not resolve matching constructor");
	}

	@Test
	@Tag("XML-02")
	void withoutParameterNamesValuesAreSilentlySwapped(@TempDir Path folder) throws IOException {
		var context = manage(new GenericXmlApplicationContext());
		context.setClassLoader(Javac.compile(folder, """
				package loans;
				class Loan {
					final String text;
					Loan(String title, String reader) { text = title + " to " + reader; }
					public String toString() { return text; }
				}
				class NamedLoan extends Loan {
					@java.beans.ConstructorProperties({ "title", "reader" })
					NamedLoan(String title, String reader) { super(title, reader); }
				}
				"""));
		context.load(new ByteArrayResource(document("", """
				<bean id="byName" class="loans.Loan">
					<constructor-arg name="reader" value="card 7"/>
					<constructor-arg name="title" value="Emma"/>
				</bean>
				<bean id="byShortcut" class="loans.Loan" c:title="Emma" c:reader="card 7"/>
				<bean id="byIndex" class="loans.Loan" c:_1="card 7" c:_0="Emma"/>
				<bean id="annotated" class="loans.NamedLoan" c:title="Emma" c:reader="card 7"/>
				""").getBytes(StandardCharsets.UTF_8)));
		context.refresh();
		assertThat(context.getBean("byName")).hasToString("card 7 to Emma");
		assertThat(context.getBean("byShortcut")).hasToString("card 7 to Emma");
		assertThat(context.getBean("byIndex")).hasToString("Emma to card 7");
		assertThat(context.getBean("annotated")).hasToString("Emma to card 7");
	}

	@Test
	@Tag("XML-03")
	void propertyCallsTheSetterWithConvertedText() {
		Shelf shelf = xml("""
				<bean id="central" class="Central"/>
				<bean class="Shelf">
					<property name="capacity" value="40"/>
					<property name="catalogue" ref="central"/>
				</bean>
				""").getBean(Shelf.class);
		assertThat(shelf.getCapacity()).isEqualTo(40);
		assertThat(shelf.getCatalogue()).isInstanceOf(Central.class);
	}

	@Test
	@Tag("XML-03")
	void badTextOrAnUnknownPropertyFails() {
		assertFails(() -> xml("""
				<bean class="Shelf"><property name="capacity" value="many"/></bean>
				"""), BeanCreationException.class, TypeMismatchException.class);
		assertFails(() -> xml("""
				<bean class="Shelf"><property name="colour" value="oak"/></bean>
				"""), BeanCreationException.class, NotWritablePropertyException.class);
	}

	@Test
	@Tag("XML-04")
	void collectionElementsFollowTheSettersGenerics() {
		Rules rules = xml("""
				<bean class="Rules">
					<property name="reminderDays"><list><value>7</value><value>1</value></list></property>
					<property name="floors"><set><value>2</value><value>1</value></set></property>
					<property name="loanDays"><map><entry key="novel" value="21"/></map></property>
					<property name="notices"><props><prop key="late">Please return</prop></props></property>
				</bean>
				""").getBean(Rules.class);
		assertThat(rules.reminderDays).isExactlyInstanceOf(ArrayList.class).containsExactly(7, 1);
		assertThat(rules.floors).isExactlyInstanceOf(LinkedHashSet.class).containsExactly(2, 1);
		assertThat(rules.loanDays).isExactlyInstanceOf(LinkedHashMap.class).containsEntry("novel", 21);
		assertThat(rules.notices).isExactlyInstanceOf(Properties.class).containsEntry("late", "Please return");
	}

	@Test
	@Tag("XML-05")
	void nullNeedsItsOwnElement() {
		var context = xml(
				"""
						<bean id="untitled" class="Book" c:year="1815"><constructor-arg name="title"><null/></constructor-arg></bean>
						<bean id="blank" class="Book" c:year="1815"><constructor-arg name="title" value=""/></bean>
						""");
		assertThat(context.getBean("untitled", Book.class).title()).isNull();
		assertThat(context.getBean("blank", Book.class).title()).isEmpty();
	}

	@Test
	@Tag("XML-06")
	void shortcutsEqualTheLongForms() {
		var context = xml("""
				<bean id="central" class="Central"/>
				<bean class="Shelf" p:label="Fiction" p:catalogue-ref="central"/>
				<bean class="Room" c:name="hall" c:journal-ref="journal"/>
				<bean class="Book" c:_0="Emma" c:_1="1815"/>
				""");
		assertThat(context.getBean(Shelf.class).getLabel()).isEqualTo("Fiction");
		assertThat(context.getBean(Shelf.class).getCatalogue()).isSameAs(context.getBean("central"));
		assertThat(this.journal.take()).containsExactly("hall built");
		assertThat(context.getBean(Book.class)).isEqualTo(new Book("Emma", 1815));
	}

	@Test
	@Tag("XML-06")
	void shortcutAndLongFormOfOnePropertyClash() {
		assertFails(() -> xml("""
				<bean class="Shelf" p:label="Fiction"><property name="label" value="Poetry"/></bean>
				"""), BeanDefinitionParsingException.class);
	}

	@Test
	@Tag("XML-07")
	void utilElementsAreBeans() {
		var context = xml("""
				<util:list id="reminderDays" value-type="java.lang.Integer"><value>7</value></util:list>
				<util:map id="loanDays" value-type="java.lang.Integer"><entry key="novel" value="21"/></util:map>
				<util:properties id="notices"><prop key="notice.late">Please return</prop></util:properties>
				<util:constant id="closingDay" static-field="java.time.DayOfWeek.SUNDAY"/>
				""");
		assertThat(context.getBean("reminderDays")).isEqualTo(List.of(7));
		assertThat(context.getBean("loanDays")).isEqualTo(Map.of("novel", 21));
		assertThat(context.getBean("closingDay")).isEqualTo(DayOfWeek.SUNDAY);
		assertThat(context.getBean("notices", Properties.class)).containsEntry("notice.late", "Please return");
		assertThat(context.getEnvironment().getProperty("notice.late")).isNull();
	}

	static class Rules {

		List<Integer> reminderDays;

		Set<Integer> floors;

		Map<String, Integer> loanDays;

		Properties notices;

		public void setReminderDays(List<Integer> reminderDays) {
			this.reminderDays = reminderDays;
		}

		public void setFloors(Set<Integer> floors) {
			this.floors = floors;
		}

		public void setLoanDays(Map<String, Integer> loanDays) {
			this.loanDays = loanDays;
		}

		public void setNotices(Properties notices) {
			this.notices = notices;
		}

	}

}
