package dev.beanwright.examples.styles.lending;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.springframework.stereotype.Repository;

/**
 * The titles that are out.
 */
@Repository
public class Loans {

	private final Set<String> titles = ConcurrentHashMap.newKeySet();

	boolean add(String title) {
		return this.titles.add(title);
	}

}
