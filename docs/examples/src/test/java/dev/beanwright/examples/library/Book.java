package dev.beanwright.examples.library;

/**
 * A bean made through its constructor.
 */
public record Book(String title, int year) {

}
