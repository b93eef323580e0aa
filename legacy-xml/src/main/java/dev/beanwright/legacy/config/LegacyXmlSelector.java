package dev.beanwright.legacy.config;

import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

import dev.beanwright.legacy.config.EnableLegacyXml.Source;

/**
 * Chooses the configuration for {@link EnableLegacyXml}. It is deferred, so that the
 * application's own beans are known when the bundled XML decides whether to back off.
 */
@Order(0)
final class LegacyXmlSelector implements DeferredImportSelector {

	private final Environment environment;

	LegacyXmlSelector(Environment environment) {
		this.environment = environment;
	}

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		Source source = importer.getAnnotations().get(EnableLegacyXml.class).getEnum("source", Source.class);
		boolean external = !LegacyXmlProperties.of(this.environment).locations().isEmpty();
		if (source == Source.EXTERNAL && !external) {
			throw new FailureAnalyzedException("@EnableLegacyXml(source = EXTERNAL) has no XML to read.",
					"Set hello.legacy.locations, for example to file:legacy.xml.");
		}
		if (source == Source.BUNDLED && external) {
			throw new FailureAnalyzedException(
					"@EnableLegacyXml(source = BUNDLED) would ignore hello.legacy.locations.",
					"Remove the setting, or use source = AUTO.");
		}
		Class<?> xml = external ? ExternalXmlConfig.class : BundledXmlConfig.class;
		return new String[] { xml.getName(), GreetingOverrideConfig.class.getName() };
	}

}
