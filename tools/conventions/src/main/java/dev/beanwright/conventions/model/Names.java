package dev.beanwright.conventions.model;

/**
 * The qualified names of the library types that the model and the rules ask about.
 */
public final class Names {

	private static final String CONTEXT = "org.springframework.context.annotation.";

	public static final String BEAN = CONTEXT + "Bean";

	public static final String CONFIGURATION = CONTEXT + "Configuration";

	public static final String AUTOWIRED = "org.springframework.beans.factory.annotation.Autowired";

	public static final String QUALIFIER = "org.springframework.beans.factory.annotation.Qualifier";

	public static final String VALUE = "org.springframework.beans.factory.annotation.Value";

	public static final String JAKARTA_INJECT = "jakarta.inject.Inject";

	public static final String JAVAX_INJECT = "javax.inject.Inject";

	public static final String JAKARTA_RESOURCE = "jakarta.annotation.Resource";

	public static final String JAVAX_RESOURCE = "javax.annotation.Resource";

	public static final String JAVAX_NAMED = "javax.inject.Named";

	public static final String BEAN_POST_PROCESSOR = "org.springframework.beans.factory.config.BeanPostProcessor";

	public static final String FACTORY_POST_PROCESSOR = "org.springframework.beans.factory.config.BeanFactoryPostProcessor";

	public static final String REGISTRY_POST_PROCESSOR = "org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor";

	public static final String CONFIGURATION_PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";

	public static final String LAZY = CONTEXT + "Lazy";

	public static final String SCHEDULED = "org.springframework.scheduling.annotation.Scheduled";

	public static final String REQUEST_MAPPING = "org.springframework.web.bind.annotation.RequestMapping";

	public static final String CONTROLLER = "org.springframework.stereotype.Controller";

	public static final String JAKARTA_POST_CONSTRUCT = "jakarta.annotation.PostConstruct";

	public static final String JAVAX_POST_CONSTRUCT = "javax.annotation.PostConstruct";

	static final String ENABLE_PROPERTIES = "org.springframework.boot.context.properties.EnableConfigurationProperties";

	static final String PROPERTIES_SCAN = CONFIGURATION_PROPERTIES + "Scan";

	static final String JAKARTA_NAMED = "jakarta.inject.Named";

	public static final String COMPONENT = "org.springframework.stereotype.Component";

	public static final String COMPONENT_SCAN = CONTEXT + "ComponentScan";

	static final String COMPONENT_SCANS = CONTEXT + "ComponentScans";

	static final String CONDITIONAL = CONTEXT + "Conditional";

	public static final String DEPENDS_ON = CONTEXT + "DependsOn";

	public static final String FALLBACK = CONTEXT + "Fallback";

	static final String IMPORT = CONTEXT + "Import";

	public static final String IMPORT_RESOURCE = CONTEXT + "ImportResource";

	static final String IMPORT_SELECTOR = CONTEXT + "ImportSelector";

	static final String IMPORT_REGISTRAR = CONTEXT + "ImportBeanDefinitionRegistrar";

	public static final String PRIMARY = CONTEXT + "Primary";

	public static final String PROFILE = CONTEXT + "Profile";

	static final String SCOPE = CONTEXT + "Scope";

	public static final String FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";

	public static final String AUTO_CONFIGURATION = "org.springframework.boot.autoconfigure.AutoConfiguration";

	static final String ENABLE_AUTO_CONFIGURATION = "org.springframework.boot.autoconfigure.EnableAutoConfiguration";

	static final String IMPORT_AUTO_CONFIGURATION = "org.springframework.boot.autoconfigure.ImportAutoConfiguration";

	static final String BOOT_CONFIGURATION = "org.springframework.boot.SpringBootConfiguration";

	private Names() {
	}

	/** Lowers the first letter as Spring does, which leaves {@code URLThing} alone. */
	public static String decapitalize(String name) {
		boolean keep = name.isEmpty() || (name.length() > 1 && Character.isUpperCase(name.charAt(0))
				&& Character.isUpperCase(name.charAt(1)));
		return keep ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
	}

	public static String capitalize(String name) {
		return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
	}

}
