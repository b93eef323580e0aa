package dev.beanwright.wiring.origin;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationImportSelector;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.util.ClassUtils;

/**
 * Spring Boot's auto-configurations. Without Boot there are none.
 */
public final class AutoConfigurations {

	private static final String SELECTOR = "org.springframework.boot.autoconfigure.AutoConfigurationImportSelector";

	private static final boolean PRESENT = ClassUtils.isPresent(SELECTOR, AutoConfigurations.class.getClassLoader());

	private AutoConfigurations() {
	}

	public static List<String> listed(@Nullable ClassLoader loader) {
		return PRESENT ? ImportCandidates.load(AutoConfiguration.class, loader).getCandidates() : List.of();
	}

	static boolean isSelector(Class<?> type) {
		return PRESENT && AutoConfigurationImportSelector.class.isAssignableFrom(type);
	}

}
