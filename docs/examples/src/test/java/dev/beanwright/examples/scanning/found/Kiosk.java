package dev.beanwright.examples.scanning.found;

import org.springframework.stereotype.Component;

/**
 * The only component in its package, for tests that need something to scan.
 */
@Component
public class Kiosk {

}
