package dev.beanwright.examples.definitions;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.TypedStringValue;

/**
 * Turns the one reading room into as many small ones as are asked for.
 */
class ExamSeason implements BeanFactoryPostProcessor {

	@Override
	public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
		BeanDefinition room = beanFactory.getBeanDefinition("readingRoom");
		room.setScope(BeanDefinition.SCOPE_PROTOTYPE);
		room.getPropertyValues().add("seats", new TypedStringValue("4"));
		room.setInitMethodName("open");
	}

}
