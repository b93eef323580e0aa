package dev.beanwright.app.conventions;

import java.nio.file.Path;

import org.junit.jupiter.api.Test;

import dev.beanwright.conventions.Conventions;
import dev.beanwright.conventions.rule.Preset;

class ConventionsTests {

	@Test
	void wholeRepositoryFollowsEveryRule() {
		Conventions.assertFollowed(Path.of(".."), Preset.STRICT);
	}

}
