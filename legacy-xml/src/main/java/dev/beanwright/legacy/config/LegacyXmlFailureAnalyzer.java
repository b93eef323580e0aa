package dev.beanwright.legacy.config;

import java.util.Locale;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.CannotLoadBeanClassException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.NestedExceptionUtils;
import org.xml.sax.SAXParseException;

/**
 * Reports XML that cannot be used in Boot's Description and Action form. Faults such as
 * an unknown class or property show only when the bean is made, long after the file is
 * read.
 */
final class LegacyXmlFailureAnalyzer implements FailureAnalyzer {

	@Override
	public @Nullable FailureAnalysis analyze(Throwable failure) {
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			String resource = resourceOf(cause);
			if (resource != null && resource.toLowerCase(Locale.ROOT).endsWith(".xml]")) {
				return failure(resource, cause).analysis();
			}
		}
		return null;
	}

	private static @Nullable String resourceOf(Throwable failure) {
		if (failure instanceof BeanCreationException creation) {
			return creation.getResourceDescription();
		}
		if (failure instanceof CannotLoadBeanClassException loading) {
			return loading.getResourceDescription();
		}
		return (failure instanceof BeanDefinitionStoreException store) ? store.getResourceDescription() : null;
	}

	static FailureAnalyzedException failure(String resource, Throwable cause) {
		Throwable root = NestedExceptionUtils.getMostSpecificCause(cause);
		String where = (root instanceof SAXParseException parse) ? "Line " + parse.getLineNumber() + ": "
				: root.getClass().getSimpleName() + ": ";
		return new FailureAnalyzedException(
				"The XML in %s cannot be used.%n%n    %s%s".formatted(resource, where, root.getMessage()),
				"Correct the XML or hello.legacy.locations. A file's location starts with 'file:'.", cause);
	}

}
