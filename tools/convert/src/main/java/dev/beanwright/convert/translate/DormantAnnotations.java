package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.element.Modifier;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Bean;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Annotations that do nothing under the XML, because it does not turn their processing
 * on. Any configuration class does turn it on.
 */
public final class DormantAnnotations {

	private final Knowledge known;

	private final Predicate<Item> stays;

	private final Map<Processor, String> dormant;

	DormantAnnotations(Knowledge known, Predicate<Item> stays) {
		this.known = known;
		this.stays = stays;
		this.dormant = known.surroundings().dormant();
	}

	/** A bean that removes their processors again, if there are any such annotations. */
	public Optional<MethodSpec> remover() {
		CodeBlock names = this.dormant.keySet()
			.stream()
			.map((processor) -> CodeBlock.of("$T.$L", AnnotationConfigUtils.class, processor.constant()))
			.collect(CodeBlock.joining(",$W"));
		TypeSpec processor = TypeSpec.anonymousClassBuilder("")
			.addSuperinterface(BeanDefinitionRegistryPostProcessor.class)
			.addMethod(override("postProcessBeanDefinitionRegistry", BeanDefinitionRegistry.class, "registry")
				.addStatement(
						"$T.of($L)\n.filter(registry::containsBeanDefinition)\n.forEach(registry::removeBeanDefinition)",
						Stream.class, names)
				.build())
			.addMethod(override("postProcessBeanFactory", ConfigurableListableBeanFactory.class, "beanFactory").build())
			.build();
		return Optional
			.of(MethodSpec.methodBuilder("ignoredAnnotations")
				.addAnnotation(Bean.class)
				.addAnnotation(Header.infrastructureRole())
				.addModifiers(Modifier.PUBLIC, Modifier.STATIC)
				.returns(BeanDefinitionRegistryPostProcessor.class)
				.addCode("return $L;\n", processor)
				.build())
			.filter((method) -> !this.dormant.isEmpty());
	}

	private static MethodSpec.Builder override(String name, Class<?> parameterType, String parameter) {
		return MethodSpec.methodBuilder(name)
			.addAnnotation(Override.class)
			.addModifiers(Modifier.PUBLIC)
			.addParameter(parameterType, parameter);
	}

	/** What the remover is for, and when to do without it. */
	public String explanation() {
		return "The XML does not turn annotation processing on, and it would act on "
				+ this.dormant.values().stream().distinct().collect(Collectors.joining(", "))
				+ ".\nThis class keeps it off in the whole context. Delete it once annotations should work.\n"
				+ "If a Boot application imports the XML, they did work: convert again and name the application's class.";
	}

	/** The configuration classes in XML that nothing can keep from being read now. */
	public List<String> warnings() {
		Surroundings surroundings = this.known.surroundings();
		return this.known.catalogue()
			.beans()
			.filter((bean) -> !surroundings.readsConfiguration() && (bean.isScanned() || this.stays.test(bean.item()))
					&& Classes.isConfiguration(surroundings.classOf(bean)))
			.map((bean) -> bean.item().place() + ": The XML ignored the configuration in "
					+ surroundings.classOf(bean).getSimpleName() + ", and Spring will now read it.")
			.toList();
	}

}
