package dev.beanwright.examples.start;

import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.boot.Banner;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * Starts {@link Welcome} without a greeting bean, then with one from Java and one from
 * XML.
 */
public final class MissingBean {

	private MissingBean() {
	}

	public static void main(String[] args) {
		start("No Hello bean", Welcome.class);
		start("With HelloConfig", Welcome.class, HelloConfig.class);
		start("With XmlHelloConfig", Welcome.class, XmlHelloConfig.class);
	}

	private static void start(String title, Class<?>... sources) {
		System.out.println("== " + title);
		try {
			new SpringApplicationBuilder(sources).bannerMode(Banner.Mode.OFF).run().close();
		}
		catch (UnsatisfiedDependencyException ex) {
			// Boot has already logged its report.
			System.out.println("Stopped by " + ex.getClass().getSimpleName());
		}
	}

}
