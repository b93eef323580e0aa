package dev.beanwright.convert.translate;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;

import com.palantir.javapoet.CodeBlock;
import org.springframework.util.ClassUtils;

/**
 * A Java expression.
 *
 * @param code its text
 * @param type the erasure of its static type
 * @param nullable whether it may be null
 */
record Expression(CodeBlock code, Class<?> type, boolean nullable) {

	static final Expression NULL = new Expression(CodeBlock.of("null"), Void.class, true);

	static Expression of(Class<?> type, String format, Object... arguments) {
		return new Expression(CodeBlock.of(format, arguments), type, false);
	}

	/**
	 * As an argument, with a cast if the compiler could otherwise pick another overload.
	 */
	CodeBlock asArgument(JavaType parameter, Executable target, Class<?> owner) {
		Stream<? extends Executable> others = (target instanceof Method)
				? Stream.concat(Stream.of(owner.getMethods()), Stream.of(owner.getDeclaredMethods()))
					.filter((method) -> !method.isBridge())
				: Stream.of(owner.getDeclaredConstructors());
		boolean overloaded = others.anyMatch((other) -> other.getName().equals(target.getName())
				&& !Arrays.equals(other.getParameterTypes(), target.getParameterTypes())
				&& other.getParameterCount() == target.getParameterCount()
				&& Stream.of(other.getParameterTypes()).anyMatch((one) -> takes(one) && one != parameter.raw()));
		boolean exact = this.type == parameter.raw();
		return (!exact && (overloaded || (target.isVarArgs() && equals(NULL)))) ? CodeBlock.of("($T) $L",
				parameter.name(), this.code.toString().startsWith("-") ? CodeBlock.of("($L)", this.code) : this.code)
				: this.code;
	}

	private boolean takes(Class<?> parameter) {
		return equals(NULL) || ClassUtils.isAssignable(parameter, this.type)
				|| (parameter.isPrimitive() && ClassUtils.isPrimitiveOrWrapper(this.type));
	}

}
