package dev.beanwright.convert.sample;

import java.util.function.Function;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.xml.NamespaceHandlerSupport;

/**
 * A namespace that looks into earlier definitions, as Spring Data's and Batch's do.
 */
public class ShopNamespace extends NamespaceHandlerSupport {

	@Override
	public void init() {
		register("copy", BeanDefinition::getBeanClassName);
		register("count", (seen) -> Shop.Counter.class.getName());
		register("label", (seen) -> {
			seen.getPropertyValues().add("label", "seen");
			return Shop.Counter.class.getName();
		});
	}

	private void register(String tag, Function<BeanDefinition, String> className) {
		registerBeanDefinitionParser(tag, (element, context) -> {
			BeanDefinition seen = context.getRegistry().getBeanDefinition(element.getAttribute("of"));
			BeanDefinition own = BeanDefinitionBuilder.genericBeanDefinition(className.apply(seen)).getBeanDefinition();
			context.getRegistry().registerBeanDefinition(tag, own);
			return own;
		});
	}

}
