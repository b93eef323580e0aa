package dev.beanwright.wiring.verify;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.recording.Definitions;

/**
 * Says where a member, a setting or a failure is.
 */
final class Places {

	private Places() {
	}

	static Place of(Class<?> type) {
		Class<?> written = ClassUtils.getUserClass(type);
		return new Place(ClassFile.of(written).sourcePath(), 0, written.getSimpleName());
	}

	static Place of(Member member) {
		ClassFile file = ClassFile.of(member.getDeclaringClass());
		int line = (member instanceof Executable executable) ? file.code(executable).firstLine() : 0;
		String word = (member instanceof Constructor<?>) ? member.getDeclaringClass().getSimpleName()
				: member.getName();
		return new Place(file.sourcePath(), line, word);
	}

	static Place of(StackTraceElement frame) {
		String folder = ClassUtils.getPackageName(frame.getClassName()).replace('.', '/');
		return new Place((folder.isEmpty() ? "" : folder + "/") + frame.getFileName(),
				Math.max(0, frame.getLineNumber()), "");
	}

	static @Nullable Place of(@Nullable Origin origin) {
		if (origin instanceof PropertySourceOrigin wrapper) {
			return of(wrapper.getOrigin());
		}
		if (origin instanceof TextResourceOrigin text && text.getResource() != null) {
			return of(text.getResource(), (text.getLocation() != null) ? text.getLocation().getLine() + 1 : 0, "");
		}
		return null;
	}

	static Place of(Resource resource, int line, String word) {
		if (resource instanceof OriginTrackedResource tracked) {
			return of(tracked.getResource(), line, word);
		}
		if (resource instanceof ClassPathResource entry) {
			return new Place(entry.getPath(), line, word);
		}
		boolean relative = resource instanceof FileSystemResource file && !file.getFile().isAbsolute();
		return new Place(
				Place.OUTSIDE + (relative ? ((FileSystemResource) resource).getPath() : resource.getFilename()), line,
				word);
	}

	static @Nullable Place of(String name, BeanDefinition definition, @Nullable ClassLoader loader) {
		MethodMetadata method = Definitions.beanMethod(definition);
		if (method == null && !(definition instanceof AnnotatedBeanDefinition)
				&& definition instanceof AbstractBeanDefinition known && known.getResource() != null
				&& String.valueOf(known.getResource().getFilename()).endsWith(".xml")) {
			return of(known.getResource(), 0, "id=\"" + name + "\"");
		}
		Class<?> type = Definitions
			.load((method != null) ? method.getDeclaringClassName() : Definitions.className(definition), loader);
		if (type == null) {
			return null;
		}
		return (method != null) ? new Place(of(type).file(), 0, method.getMethodName()) : of(type);
	}

}
