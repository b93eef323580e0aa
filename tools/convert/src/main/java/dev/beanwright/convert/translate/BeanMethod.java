package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Map;
import java.util.Set;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Bean} method, still without a class. Bean names are plain text here, and
 * become constants once each method has its place.
 *
 * @param names the bean's name, then its aliases
 * @param attributes the other attributes of {@code @Bean}
 * @param qualifier the value of its own {@code @Qualifier}
 * @param dependsOn the names for {@code @DependsOn}
 * @param parameters what it takes
 * @param method all the rest: name, type, body, exceptions and other annotations
 * @param comments the comments of its element
 * @param warnings the compiler's warnings that it cannot avoid
 */
public record BeanMethod(List<String> names, Map<String, CodeBlock> attributes, @Nullable String qualifier,
		List<String> dependsOn, List<Input> parameters, MethodSpec method, List<String> comments,
		Set<String> warnings) {

	/**
	 * A parameter.
	 *
	 * @param spec its type, name and annotations, apart from {@code @Qualifier}
	 * @param qualifier the name that it asks for
	 */
	public record Input(ParameterSpec spec, @Nullable String qualifier) {
	}

}
