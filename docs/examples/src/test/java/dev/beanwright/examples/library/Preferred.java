package dev.beanwright.examples.library;

import org.springframework.context.annotation.Primary;

/**
 * The catalogue that is marked as primary.
 */
@Primary
public class Preferred implements Catalogue {

}
