package dev.beanwright.wiring.instance;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.aop.Advisor;
import org.springframework.aop.IntroductionInfo;
import org.springframework.aop.aspectj.AspectJPrecedenceInformation;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.recording.ProxyShape;

/**
 * What a proxy is for. Classes go by their names, since most applications have only a few
 * of these libraries.
 */
enum Purpose {

	TRANSACTIONS("transactions", "transaction\\.interceptor\\..*",
			"org.springframework.transaction.annotation.Transactional", "jakarta.transaction.Transactional"),

	ASYNC("async", ".*AsyncExecutionInterceptor", "org.springframework.scheduling.annotation.Async"),

	CACHING("caching", "cache\\..*", "org.springframework.cache.annotation.Cacheable",
			"org.springframework.cache.annotation.CachePut", "org.springframework.cache.annotation.CacheEvict",
			"org.springframework.cache.annotation.Caching"),

	SECURITY("security", "security\\..*", "org.springframework.security.access.prepost.PreAuthorize",
			"org.springframework.security.access.prepost.PostAuthorize",
			"org.springframework.security.access.prepost.PreFilter",
			"org.springframework.security.access.prepost.PostFilter",
			"org.springframework.security.access.annotation.Secured", "jakarta.annotation.security.RolesAllowed"),

	RETRIES("retries", "(retry|resilience)\\..*Retry.*", "org.springframework.resilience.annotation.Retryable",
			"org.springframework.retry.annotation.Retryable"),

	VALIDATION("validation", "validation\\..*"),

	EXCEPTION_TRANSLATION("exception translation", "dao\\..*"),

	REPOSITORY("a repository", "data\\..*");

	private final String label;

	private final String advice;

	@SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
	private final List<String> annotations;

	Purpose(String label, String advice, String... annotations) {
		this.label = label;
		this.advice = "org\\.springframework\\." + advice;
		this.annotations = List.of(annotations);
	}

	/** Returns what a proxy does, in the order of its interceptors. */
	static List<String> served(ProxyShape shape) {
		return Stream.ofNullable(shape.advisors())
			.flatMap(List::stream)
			.filter((advisor) -> advisor != ExposeInvocationInterceptor.ADVISOR)
			.map(Purpose::served)
			.distinct()
			.toList();
	}

	private static String served(Advisor advisor) {
		// Asking an aspect's advisor for its advice would build that.
		if (advisor instanceof AspectJPrecedenceInformation aspect) {
			return "aspect " + aspect.getAspectName();
		}
		if (advisor instanceof IntroductionInfo introduction
				&& List.of(introduction.getInterfaces()).contains(ScopedObject.class)) {
			return "its scope";
		}
		String advice = advisor.getAdvice().getClass().getName().replaceFirst("\\$\\$.*", "");
		return Stream.of(values())
			.filter((purpose) -> advice.matches(purpose.advice))
			.findFirst()
			.map((purpose) -> purpose.label)
			.orElse(advice);
	}

	/** Returns what the annotations on a class and its methods ask for. */
	static List<String> askedBy(Class<?> type) {
		Class<?> target = ClassUtils.getUserClass(type);
		Set<String> present = Stream.<AnnotatedElement>concat(Stream.of(target), LifecycleMethods.methods(target))
			.flatMap((element) -> MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
				.stream())
			.map((annotation) -> annotation.getType().getName())
			.collect(Collectors.toSet());
		return Stream.of(values())
			.filter((purpose) -> purpose.annotations.stream().anyMatch(present::contains))
			.map((purpose) -> purpose.label)
			.toList();
	}

}
