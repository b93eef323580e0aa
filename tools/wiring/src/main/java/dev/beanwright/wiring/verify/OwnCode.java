package dev.beanwright.wiring.verify;

import java.util.Objects;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;

import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.recording.Definitions;

/**
 * Tells the application's classes from its libraries'.
 *
 * @param mainClass the application's main class
 */
record OwnCode(Class<?> mainClass) {

	boolean contains(@Nullable Class<?> type) {
		return type != null && (type.getName().startsWith(this.mainClass.getPackageName() + ".") || Objects
			.equals(type.getProtectionDomain().getCodeSource(), this.mainClass.getProtectionDomain().getCodeSource()));
	}

	/** Returns where a failure last passed through the application's code. */
	@Nullable Place placeOf(Throwable failure) {
		return Stream.of(Causes.root(failure).getStackTrace())
			.takeWhile((frame) -> !frame.getClassName().equals(SpringApplication.class.getName()))
			.filter((frame) -> contains(Definitions.load(frame.getClassName(), this.mainClass.getClassLoader())))
			.map(Places::of)
			.findFirst()
			.orElse(null);
	}

}
