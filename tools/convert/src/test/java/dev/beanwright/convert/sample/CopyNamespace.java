package dev.beanwright.convert.sample;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.xml.NamespaceHandlerSupport;

/**
 * A namespace that builds on an earlier definition, as Spring Data's does.
 */
public class CopyNamespace extends NamespaceHandlerSupport {

	@Override
	public void init() {
		registerBeanDefinitionParser("copy", (element, context) -> {
			BeanDefinitionRegistry registry = context.getRegistry();
			BeanDefinition original = registry.getBeanDefinition(element.getAttribute("of"));
			BeanDefinition copy = new GenericBeanDefinition();
			copy.setBeanClassName(original.getBeanClassName());
			registry.registerBeanDefinition("copy", copy);
			return copy;
		});
	}

}
