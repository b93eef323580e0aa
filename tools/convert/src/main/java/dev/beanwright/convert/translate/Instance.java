package dev.beanwright.convert.translate;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

import dev.beanwright.convert.spring.Classes;

/**
 * The object that a definition's constructor or factory method gives.
 *
 * @param type its declared type
 * @param created the classes that the code is seen to instantiate
 */
record Instance(JavaType type, List<Class<?>> created) {

	Stream<Class<?>> classes() {
		return Stream.concat(Stream.of(this.type.raw()), this.created.stream()).distinct();
	}

	/** False if it could be nearly anything. */
	boolean isKnown() {
		Class<?> raw = this.type.raw();
		return !this.created.isEmpty()
				|| (raw != Object.class && (!Modifier.isAbstract(raw.getModifiers()) || Classes.isJdks(raw)));
	}

}
