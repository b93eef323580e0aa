package dev.beanwright.examples.library;

/**
 * The catalogue of the central library.
 */
public class Central implements Catalogue {

}
