package dev.beanwright.app.wiring;

import java.nio.file.Path;

import org.junit.jupiter.api.Test;

import dev.beanwright.wiring.Wiring;
import dev.beanwright.wiring.WiringSnapshot;

/**
 * A change to the wiring must show in review. {@code -Dwiring.update=true} rewrites both
 * files.
 */
class WiringAsReviewedTests {

	private static final Wiring WIRING = Wiring.inspect(DryRun.application());

	@Test
	void wiringIsAsReviewed() {
		WiringSnapshot.assertMatches(WIRING, Path.of("wiring.snapshot"));
	}

	@Test
	void diagramIsUpToDate() {
		WiringSnapshot.assertDiagramMatches(WIRING, Path.of("../docs/bean-diagram.md"));
	}

}
