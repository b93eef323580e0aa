package dev.beanwright.legacy.config;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Imports the beans that are defined in XML: the {@code xmlHello} channel and the blocked
 * names.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import(LegacyXmlSelector.class)
public @interface EnableLegacyXml {

	/**
	 * Chooses where the XML comes from.
	 */
	Source source() default Source.AUTO;

	enum Source {

		/**
		 * The files named by {@code hello.legacy.locations} if it is set, else the
		 * bundled XML.
		 */
		AUTO,

		/**
		 * The XML in this module's jar. It backs off if the application defines a bean
		 * named {@code xmlHello}.
		 */
		BUNDLED,

		/**
		 * The files named by {@code hello.legacy.locations}.
		 */
		EXTERNAL

	}

}
