package dev.beanwright.examples.library;

import org.springframework.context.annotation.Fallback;

/**
 * The catalogue that is marked as a fallback.
 */
@Fallback
public class Reserve implements Catalogue {

}
