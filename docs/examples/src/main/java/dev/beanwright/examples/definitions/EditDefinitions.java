package dev.beanwright.examples.definitions;

import java.util.List;

import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/**
 * Lists the application's bean definitions before and after {@link ExamSeason} edits one.
 */
public final class EditDefinitions {

	private EditDefinitions() {
	}

	public static void main(String[] args) {
		try (var context = new AnnotationConfigApplicationContext()) {
			context.register(ExamSeasonConfig.class);
			// A processor added by hand runs once the definitions are loaded, and before
			// the processors that are beans.
			context.addBeanFactoryPostProcessor((beanFactory) -> list("Before", beanFactory));
			context.refresh();
			list("After", context.getBeanFactory());
			System.out.println("== Two lookups");
			context.getBean(ReadingRoom.class);
			context.getBean(ReadingRoom.class);
		}
	}

	private static void list(String title, ConfigurableListableBeanFactory beanFactory) {
		System.out.println("== " + title);
		for (String name : beanFactory.getBeanDefinitionNames()) {
			BeanDefinition definition = beanFactory.getBeanDefinition(name);
			if (definition.getRole() == BeanDefinition.ROLE_APPLICATION) {
				System.out.println(name + ": " + describe(definition));
			}
		}
	}

	private static String describe(BeanDefinition definition) {
		List<String> properties = definition.getPropertyValues().stream().map(EditDefinitions::describe).toList();
		return "%s scope='%s' init=%s properties=%s".formatted(definition.getClass().getSimpleName(),
				definition.getScope(), definition.getInitMethodName(), properties);
	}

	private static String describe(PropertyValue property) {
		Object value = property.getValue();
		return property.getName() + "=" + ((value instanceof TypedStringValue text) ? text.getValue() : value);
	}

}
