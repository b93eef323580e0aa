package dev.beanwright.convert.translate;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import org.springframework.util.StringUtils;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates the elements that turn a feature on into its {@code @Enable} annotation.
 */
final class Switches {

	private static final String SPRING = "org.springframework.";

	private final Knowledge known;

	private final Item item;

	Switches(Knowledge known, Item item) {
		this.known = known;
		this.item = item;
	}

	/** The attributes that the file states, after a check that no other is among them. */
	static Map<String, String> attributes(Element element, String... known) {
		Map<String, String> stated = new LinkedHashMap<>();
		NamedNodeMap all = element.getAttributes();
		for (int index = 0; index < all.getLength(); index++) {
			Attr attribute = (Attr) all.item(index);
			if (attribute.getSpecified() && attribute.getNamespaceURI() == null) {
				MustStay.when(!List.of(known).contains(attribute.getName()) || Texts.isDynamic(attribute.getValue()),
						"Its attribute " + attribute.getName() + " has no exact counterpart in Java.");
				stated.put(attribute.getName(), attribute.getValue().trim());
			}
		}
		return stated;
	}

	static void requireNoChildren(Element element) {
		MustStay.when(!DomUtils.getChildElements(element).isEmpty(),
				"Its child elements have no exact counterpart in Java.");
	}

	Translation transactions() {
		MustStay.when(this.known.catalogue().application().isPresent(),
				"@EnableTransactionManagement would replace Boot's, which proxies "
						+ "classes. Boot turns transactions on by itself, so try the application without this element.");
		AnnotationSpec annotation = enable("transaction.annotation.EnableTransactionManagement", "transaction-manager");
		requireManager("transaction-manager", "transactionManager", "transaction.TransactionManager");
		requireAbsent("transaction.annotation.TransactionManagementConfigurer", "transactionAttributeSource",
				"transactionInterceptor");
		requirePublicMethods(Set.of("Transactional", "TransactionAttribute"));
		return Translation.of("transactions", Translation.extrasBuilder().addAnnotation(annotation));
	}

	Translation caching() {
		AnnotationSpec annotation = enable("cache.annotation.EnableCaching", "cache-manager");
		requireManager("cache-manager", "cacheManager", "cache.CacheManager");
		requireAbsent("cache.annotation.CachingConfigurer", "cacheOperationSource", "cacheInterceptor");
		requirePublicMethods(Set.of("Cacheable", "CachePut", "CacheEvict", "Caching"));
		return Translation.of("caching", Translation.extrasBuilder().addAnnotation(annotation));
	}

	Translation tasks() {
		requireAbsent("scheduling.annotation.AsyncConfigurer");
		return Translation.of("tasks",
				Translation.extrasBuilder()
					.addAnnotation(enable("scheduling.annotation.EnableAsync"))
					.addAnnotation(className("scheduling.annotation.EnableScheduling")));
	}

	Translation aspects() {
		return Translation.of("aspects",
				Translation.extrasBuilder().addAnnotation(enable("context.annotation.EnableAspectJAutoProxy")));
	}

	private AnnotationSpec enable(String annotation, String... own) {
		requireNoChildren(this.item.element());
		Map<String, String> stated = attributes(this.item.element(),
				Stream.concat(Stream.of("mode", "proxy-target-class", "expose-proxy", "order"), Stream.of(own))
					.toArray(String[]::new));
		MustStay.when("aspectj".equals(stated.get("mode")), "AspectJ's weaving is set up outside these files.");
		AnnotationSpec.Builder builder = AnnotationSpec.builder(className(annotation));
		if (Boolean.parseBoolean(stated.get("proxy-target-class"))) {
			builder.addMember("proxyTargetClass", "true");
		}
		if (Boolean.parseBoolean(stated.get("expose-proxy"))) {
			builder.addMember("exposeProxy", "true");
		}
		if (stated.containsKey("order")) {
			builder.addMember("order", "$L", Texts.convert(stated.get("order"), int.class));
		}
		return builder.build();
	}

	static ClassName className(String inSpring) {
		return ClassName.bestGuess(SPRING + inSpring);
	}

	// The element names its manager, and the annotation looks for one by type.
	private void requireManager(String attribute, String usualName, String type) {
		String name = Optional.of(this.item.element().getAttribute(attribute))
			.filter(StringUtils::hasText)
			.orElse(usualName);
		List<Defined> named = this.known.catalogue().named(name);
		List<Defined> managers = this.known.surroundings().ofType(SPRING + type);
		List<Defined> primary = managers.stream().filter((bean) -> bean.definition().isPrimary()).toList();
		MustStay.when(named.isEmpty() || !Set.copyOf(named).equals(Set.copyOf(primary.isEmpty() ? managers : primary)),
				"It uses the manager '" + name + "', which the annotation would not be sure to find by its type.");
	}

	private void requireAbsent(String configurer, String... names) {
		MustStay.when(!this.known.surroundings().ofType(SPRING + configurer).isEmpty(),
				"The annotation would obey a " + StringUtils.unqualify(configurer) + " that the element ignores.");
		for (String name : names) {
			MustStay.when(this.known.catalogue().isInUse(name), "The annotation defines a bean '" + name + "' too.");
		}
	}

	// Since Spring 6, the annotation covers protected and package-private methods too.
	private void requirePublicMethods(Set<String> annotations) {
		for (Class<?> type : this.known.surroundings().classes()) {
			for (AccessibleObject member : Classes.members(type)) {
				if (member instanceof Method method && !method.isSynthetic()
						&& (method.getModifiers() & (Modifier.PUBLIC | Modifier.PRIVATE | Modifier.STATIC)) == 0) {
					MustStay.when(
							Classes.isAnnotated(method, annotations)
									|| Classes.isAnnotated(method.getDeclaringClass(), annotations),
							"The annotation would also cover " + type.getSimpleName() + "." + method.getName()
									+ "(), which is not public.");
				}
			}
		}
	}

}
