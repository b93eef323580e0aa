package dev.beanwright.examples.styles;

import java.util.function.Supplier;

import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

import dev.beanwright.examples.styles.lending.LoanDesk;

/**
 * Uses the same service from three contexts, one for each style of configuration.
 */
public final class ThreeWays {

	private ThreeWays() {
	}

	public static void main(String[] args) {
		lend("XML", () -> new ClassPathXmlApplicationContext("examples/loan-desk.xml"));
		lend("Annotations", () -> new AnnotationConfigApplicationContext(LoanDesk.class.getPackageName()));
		lend("Java", () -> new AnnotationConfigApplicationContext(LoanDeskConfig.class));
	}

	private static void lend(String style, Supplier<ConfigurableApplicationContext> startup) {
		System.out.println("== " + style);
		try (ConfigurableApplicationContext context = startup.get()) {
			LoanDesk desk = context.getBean(LoanDesk.class);
			System.out.println(desk.lend("Emma"));
			System.out.println(desk.lend("Emma"));
		}
	}

}
