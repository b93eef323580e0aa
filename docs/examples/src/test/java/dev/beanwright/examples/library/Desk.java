package dev.beanwright.examples.library;

/**
 * Asks for one catalogue, under a parameter name that says nothing about which.
 */
public record Desk(Catalogue catalogue) {

}
