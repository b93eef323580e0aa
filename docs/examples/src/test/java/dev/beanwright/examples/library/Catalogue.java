package dev.beanwright.examples.library;

/**
 * The type that most scenarios ask for.
 */
public interface Catalogue {

}
