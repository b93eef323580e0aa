/**
 * Internal: benchmarks that run the packaged jars beside a yardstick, on loopback.
 */
@NullMarked
package dev.beanwright.bench;

import org.jspecify.annotations.NullMarked;
