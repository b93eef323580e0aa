package dev.beanwright.examples.enable;

import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;

class FinesSelector implements ImportSelector {

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		Class<?> config = switch (importer.getAnnotations().get(EnableFines.class).synthesize().value()) {
			case DAILY -> DailyFinesConfig.class;
			case WAIVED -> WaivedFinesConfig.class;
		};
		return new String[] { config.getName() };
	}

}
