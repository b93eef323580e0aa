package dev.beanwright.convert.spring;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * Questions about the user's classes that none of them is initialised to answer.
 */
public final class Classes {

	private static final Pattern SPRING_JAR = Pattern.compile(".*/spring-[a-z0-9-]+-\\d[^/]*\\.jar");

	private static final String CONFIGURING = "org.springframework.context.annotation.";

	private Classes() {
	}

	/** Whether the class is part of Spring itself, rather than merely in its packages. */
	public static boolean isSprings(Class<?> type) {
		CodeSource source = type.getProtectionDomain().getCodeSource();
		return type.getName().startsWith("org.springframework.") && source != null
				&& SPRING_JAR.matcher(String.valueOf(source.getLocation())).matches();
	}

	public static boolean isJdks(Class<?> type) {
		return type.getClassLoader() == null || ClassLoader.getPlatformClassLoader().equals(type.getClassLoader());
	}

	/** The class, its superclasses and all their interfaces. */
	public static Set<Class<?>> hierarchy(Class<?> type) {
		Set<Class<?>> types = new LinkedHashSet<>(List.of(type));
		if (type.getSuperclass() != null) {
			types.addAll(hierarchy(type.getSuperclass()));
		}
		for (Class<?> implemented : type.getInterfaces()) {
			types.addAll(hierarchy(implemented));
		}
		return types;
	}

	/** Like {@code isAssignableFrom}, for a type that may not be on the class path. */
	public static boolean is(Class<?> type, String supertype) {
		return hierarchy(type).stream().anyMatch((one) -> one.getName().equals(supertype));
	}

	/** The fields and methods of the class and its supertypes, outside the JDK. */
	public static List<AccessibleObject> members(Class<?> type) {
		List<AccessibleObject> members = new ArrayList<>();
		for (Class<?> owner : hierarchy(type)) {
			if (!isJdks(owner)) {
				members.addAll(List.of(owner.getDeclaredFields()));
				members.addAll(List.of(owner.getDeclaredMethods()));
			}
		}
		return members;
	}

	/** Whether it has, or an annotation on it has, one of these simple names. */
	public static boolean isAnnotated(AnnotatedElement element, Set<String> simpleNames) {
		return element.getDeclaredAnnotations().length > 0 && MergedAnnotations.from(element)
			.stream()
			.anyMatch((annotation) -> simpleNames.contains(annotation.getType().getSimpleName()));
	}

	public static List<String> beanMethodNames(Class<?> type) {
		List<String> names = new ArrayList<>();
		for (AccessibleObject member : members(type)) {
			Bean bean = AnnotatedElementUtils.getMergedAnnotation(member, Bean.class);
			if (bean != null) {
				names.add((bean.name().length > 0) ? bean.name()[0] : ((Member) member).getName());
			}
		}
		return names;
	}

	/** Whether annotation processing would find bean definitions or settings in it. */
	public static boolean isConfiguration(Class<?> type) {
		return hierarchy(type).stream()
			.anyMatch(
					(owner) -> Stream.of("Configuration", "Import", "ImportResource", "ComponentScan", "PropertySource")
						.anyMatch((name) -> MergedAnnotations.from(owner).isPresent(CONFIGURING + name)))
				|| members(type).stream().anyMatch((member) -> AnnotatedElementUtils.isAnnotated(member, Bean.class));
	}

}
