package dev.beanwright.examples.library;

/**
 * The catalogue of a branch library.
 */
public class Branch implements Catalogue {

}
