package dev.beanwright.convert.boot;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

import dev.beanwright.convert.sample.Shop.Stock;

/**
 * A Boot application that imports whichever XML a test has written.
 */
@SpringBootApplication(proxyBeanMethods = false)
public class ShopApplication {

	@Bean
	public Stock warehouse() {
		throw new IllegalStateException("Converting must create no bean.");
	}

	@Configuration(proxyBeanMethods = false)
	@ImportResource("${shop.xml}")
	static class XmlConfig {

	}

}
