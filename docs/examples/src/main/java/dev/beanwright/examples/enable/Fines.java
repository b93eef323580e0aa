package dev.beanwright.examples.enable;

/**
 * What a late return costs.
 */
@FunctionalInterface
public interface Fines {

	int centsFor(int daysLate);

}
