package dev.beanwright.examples.matrix;

/**
 * Holds the ticket that it was given.
 */
record Reader(Ticket ticket) {

}
