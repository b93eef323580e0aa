package dev.beanwright.wiring.verify;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.beans.factory.annotation.BeanFactoryAnnotationUtils;
import org.springframework.cache.annotation.CacheConfig;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.interceptor.CacheInterceptor;
import org.springframework.core.KotlinDetector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.AsyncAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.Schedules;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.setting.Placeholders;

/**
 * Checks the attributes of annotations that Spring acts on: schedules, and beans' names.
 */
final class AnnotationCheck {

	private static final String CACHING = CacheInterceptor.class.getName();

	private static final List<String> CACHE_BEANS = List.of("cacheManager", "cacheResolver", "keyGenerator");

	private static final List<Naming> NAMINGS = List.of(new Naming(Cacheable.class.getName(), CACHE_BEANS, CACHING),
			new Naming(CachePut.class.getName(), CACHE_BEANS, CACHING),
			new Naming(CacheEvict.class.getName(), CACHE_BEANS, CACHING),
			new Naming(CacheConfig.class.getName(), CACHE_BEANS, CACHING),
			new Naming(Async.class.getName(), List.of("value"), AsyncAnnotationBeanPostProcessor.class.getName()),
			new Naming("org.springframework.transaction.annotation.Transactional", List.of("transactionManager"),
					"org.springframework.transaction.interceptor.TransactionInterceptor"));

	private final Scene scene;

	AnnotationCheck(Scene scene) {
		this.scene = scene;
	}

	void check(Subject bean, Class<?> type) {
		checkNames(bean, type, () -> Places.of(type));
		for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
			checkNames(bean, method, () -> Places.of(method));
			if (hasBean(ScheduledAnnotationBeanPostProcessor.class.getName())) {
				AnnotatedElementUtils.getMergedRepeatableAnnotations(method, Scheduled.class, Schedules.class)
					.forEach((schedule) -> checkSchedule(bean, method, schedule));
			}
		}
	}

	private void checkNames(Subject bean, AnnotatedElement element, Supplier<Place> place) {
		MergedAnnotations annotations = MergedAnnotations.from(element,
				MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
		for (Naming naming : NAMINGS) {
			MergedAnnotation<Annotation> annotation = annotations.get(naming.annotation());
			if (annotation.isPresent() && hasBean(naming.switchedOnBy())) {
				for (String attribute : naming.attributes()) {
					String name = annotation.getString(attribute);
					if (!name.isEmpty() && !name.contains("{") && !exists(name)) {
						this.scene.ledger()
							.add(missing(bean, name, "@" + annotation.getType().getSimpleName(), place.get())
								.asWarning("The start succeeds, and the first call fails."));
					}
				}
			}
		}
	}

	// By type, since the names of these beans differ between versions of Spring.
	private boolean hasBean(String className) {
		Class<?> type = Definitions.load(className, this.scene.factory().getBeanClassLoader());
		return type != null && this.scene.factory().getBeanNamesForType(type).length > 0;
	}

	private boolean exists(String name) {
		DryFactory factory = this.scene.factory();
		return factory.containsBean(name) || this.scene.doubts().aboutLateBean(null).isPresent()
				|| Stream.of(factory.getBeanNamesForType(Object.class))
					.anyMatch((bean) -> BeanFactoryAnnotationUtils.isQualifierMatch(name::equals, bean, factory));
	}

	private Finding missing(Subject bean, String name, String annotation, Place place) {
		return new Finding(Rule.MISSING_BEAN, annotation + " " + name,
				"%s needs a bean named %s for its %s, and there is none.".formatted(bean.name(), name, annotation),
				place)
			.withDetails(this.scene.closeCalls().ofName(name));
	}

	private void checkSchedule(Subject bean, Method method, Scheduled schedule) {
		String reader = bean.name() + ": @Scheduled method " + method.getName();
		List<String> texts = List.of(schedule.cron(), schedule.zone(), schedule.fixedDelayString(),
				schedule.fixedRateString(), schedule.initialDelayString());
		List<String> values = texts.stream()
			.flatMap((text) -> this.scene.resolve(bean.name(), reader, text, () -> Places.of(method)).stream())
			.toList();
		if (values.size() < texts.size()) {
			return;
		}
		if (values.stream().anyMatch((value) -> value.contains("#{"))) {
			this.scene.ledger().unverified(reader, ReferenceCheck.EXPRESSION);
			return;
		}
		try {
			Assert.state(method.getParameterCount() == 0 || KotlinDetector.isSuspendingFunction(method),
					"it has parameters");
			new Scheduler().accept(schedule);
		}
		catch (IllegalStateException | DateTimeException ex) {
			List<String> keys = Placeholders.keysIn(String.join(" ", texts));
			String problem = keys.isEmpty() ? String.valueOf(ex.getMessage()).replaceFirst("^Encountered.*?': ", "")
					: "the setting " + Names.list(keys) + " gives no valid schedule";
			this.scene.ledger()
				.add(bean.name(), new Finding(Rule.INVALID_SCHEDULE, reader, reader + " is refused: " + problem + ".",
						Places.of(method)));
		}
	}

	/**
	 * An annotation that names beans.
	 *
	 * @param annotation the name of its class
	 * @param attributes the attributes that hold a name or a qualifier
	 * @param switchedOnBy the type of the bean without which the annotation does nothing
	 */
	private record Naming(String annotation, List<String> attributes, String switchedOnBy) {
	}

	/**
	 * Spring's reader of schedules. It has no scheduler, so nothing runs.
	 */
	private final class Scheduler extends ScheduledAnnotationBeanPostProcessor {

		void accept(Scheduled schedule) {
			setEmbeddedValueResolver(AnnotationCheck.this.scene.factory()::resolveEmbeddedValue);
			// The real method will not do: Spring calls a reactive one at once.
			processScheduled(schedule, ClassUtils.getMethod(Object.class, "toString"), new Object());
		}

	}

}
