package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import javax.lang.model.element.Modifier;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.util.StringUtils;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates the plain elements of {@code mvc} into one {@code WebMvcConfigurer}. They
 * share Spring's beans, so they are converted together or not at all.
 */
final class Mvc {

	private static final String CONFIG = "web.servlet.config.annotation.";

	private final Map<String, MethodSpec.Builder> methods = new LinkedHashMap<>();

	private final List<String> resourcePrefixes = new ArrayList<>();

	private Mvc() {
	}

	/** Interceptors are beans that either form finds, so they may stay on their own. */
	static boolean isMvc(Item item) {
		return item.tag().startsWith("mvc:") && !item.tag().equals("mvc:interceptors");
	}

	/** The first element's translation stands for all of them. */
	static Translation translate(Item item, Knowledge known) {
		MustStay
			.when(known.catalogue().application().isPresent(), "@EnableWebMvc would turn Boot's MVC configuration off. "
					+ "Boot does the work of <mvc:annotation-driven> by itself, so try the application without it.");
		List<Item> all = known.catalogue().items().stream().filter(Mvc::isMvc).toList();
		MustStay.when(all.stream().filter((one) -> one.tag().equals("mvc:annotation-driven")).count() != 1,
				"@EnableWebMvc stands for exactly one <mvc:annotation-driven>.");
		requireRoom(all, known);
		Mvc mvc = new Mvc();
		for (Item one : all) {
			try {
				MustStay.when(!one.profiles().equals(item.profiles()),
						"It has profiles that the other mvc elements lack.");
				mvc.add(one);
			}
			catch (MustStay ex) {
				throw one.equals(item) ? ex
						: new MustStay("It shares Spring's beans with " + one + " at " + one.place() + ".");
			}
		}
		if (known.catalogue().isPresent("org.springframework.http.converter.HttpMessageConverters")) {
			mvc.keepConverters(all, known);
		}
		TypeSpec.Builder extras = Translation.extrasBuilder()
			.addAnnotation(Switches.className(CONFIG + "EnableWebMvc"));
		if (!mvc.methods.isEmpty()) {
			extras.addSuperinterface(Switches.className(CONFIG + "WebMvcConfigurer"));
			mvc.methods.values().forEach((method) -> extras.addMethod(method.build()));
		}
		return item.equals(all.get(0)) ? Translation.of("mvc", extras) : Translation.EMPTY;
	}

	private static void requireRoom(List<Item> all, Knowledge known) {
		MustStay.when(!known.surroundings().ofType("org.springframework." + CONFIG + "WebMvcConfigurer").isEmpty(),
				"@EnableWebMvc would obey a WebMvcConfigurer that the XML ignores.");
		MustStay.when(known.surroundings().dormant().containsKey(Processor.AUTOWIRED),
				"@EnableWebMvc needs @Autowired, which this XML does not turn on.");
		Class<?> support = known.catalogue().load("org.springframework." + CONFIG + "WebMvcConfigurationSupport");
		for (String name : Classes.beanMethodNames(support)) {
			MustStay.when(known.catalogue().named(name).stream().anyMatch((bean) -> !all.contains(bean.item())),
					"@EnableWebMvc would replace the bean '" + name + "'.");
		}
	}

	// Since Spring 7, @EnableWebMvc has other defaults than the element.
	private void keepConverters(List<Item> all, Knowledge known) {
		ClassName converter = Switches.className("http.converter.HttpMessageConverter");
		MethodSpec.Builder method = MethodSpec.methodBuilder("configureMessageConverters")
			.addJavadoc("The converters that the XML had. Delete this method to take Spring's newer defaults.\n")
			.addAnnotation(Override.class)
			.addAnnotation(AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "removal").build())
			.addModifiers(Modifier.PUBLIC)
			.addParameter(ParameterizedTypeName.get(ClassName.get(List.class),
					ParameterizedTypeName.get(converter, JavaType.ANY.nameAsIs())), "converters");
		all.stream()
			.flatMap((item) -> item.definitions().values().stream())
			.filter((definition) -> String.valueOf(definition.getBeanClassName())
				.endsWith(".RequestMappingHandlerAdapter"))
			.flatMap((adapter) -> Parts.flatten(adapter.getPropertyValues().get("messageConverters")))
			.map((one) -> known.catalogue().load(String.valueOf(((BeanDefinition) one).getBeanClassName())))
			.forEach((type) -> method.addStatement("converters.add(new $T$L())", type,
					(type.getTypeParameters().length > 0) ? "<>" : ""));
		this.methods.put("converters", method);
	}

	private void add(Item item) {
		Element element = item.element();
		Switches.requireNoChildren(element);
		switch (item.tag()) {
			case "mvc:annotation-driven" -> Switches.attributes(element);
			case "mvc:resources" -> addResources(Switches.attributes(element, "mapping", "location", "cache-period"));
			case "mvc:view-controller" -> {
				Map<String, String> stated = Switches.attributes(element, "path", "view-name");
				method("addViewControllers", "ViewControllerRegistry", "registry").addStatement(
						"registry.addViewController($L)$L", text(stated, "path"), stated.containsKey("view-name")
								? CodeBlock.of(".setViewName($L)", text(stated, "view-name")) : "");
			}
			case "mvc:default-servlet-handler" -> {
				Map<String, String> stated = Switches.attributes(element, "default-servlet-name");
				method("configureDefaultServletHandling", "DefaultServletHandlerConfigurer", "configurer").addStatement(
						"configurer.enable($L)", stated.isEmpty() ? "" : text(stated, "default-servlet-name"));
			}
			default -> throw new MustStay("Only the plain elements of mvc are converted.");
		}
	}

	private void addResources(Map<String, String> stated) {
		String prefix = stated.getOrDefault("mapping", "").replaceFirst("[*?{].*", "");
		MustStay.when(
				this.resourcePrefixes.stream()
					.anyMatch((other) -> other.startsWith(prefix) || prefix.startsWith(other)),
				"Its mapping overlaps another: XML takes the first that matches, and Java the closest.");
		this.resourcePrefixes.add(prefix);
		CodeBlock locations = Stream.of(StringUtils.commaDelimitedListToStringArray(stated.get("location")))
			.map(Texts::string)
			.collect(CodeBlock.joining(", "));
		method("addResourceHandlers", "ResourceHandlerRegistry", "registry").addStatement(
				"registry.addResourceHandler($L).addResourceLocations($L)$L", text(stated, "mapping"), locations,
				stated.containsKey("cache-period")
						? ".setCachePeriod(" + Texts.convert(stated.get("cache-period"), int.class) + ")" : "");
	}

	private static CodeBlock text(Map<String, String> stated, String attribute) {
		return Texts.string(stated.getOrDefault(attribute, ""));
	}

	private MethodSpec.Builder method(String name, String parameterType, String parameter) {
		return this.methods.computeIfAbsent(name,
				(key) -> MethodSpec.methodBuilder(name)
					.addAnnotation(Override.class)
					.addModifiers(Modifier.PUBLIC)
					.addParameter(Switches.className(CONFIG + parameterType), parameter));
	}

}
