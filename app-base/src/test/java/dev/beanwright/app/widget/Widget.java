package dev.beanwright.app.widget;

import java.util.List;

import jakarta.validation.constraints.Min;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;

/**
 * This package is a feature written by habit, on which the base is tested.
 */
record Widget(@Id Long id, @Version Long version, String owner, String name, List<Part> parts) {

	record Part(@Min(1) int quantity) {
	}

}
