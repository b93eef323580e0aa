package dev.beanwright.wiring.injection;

import java.beans.PropertyDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.InjectionPoints;
import dev.beanwright.wiring.recording.Observation;

/**
 * Finds, by reflection, the points of a bean that the container has not visited.
 */
public final class DeclaredPoints {

	private final DefinedBean bean;

	private final List<Point> points = new ArrayList<>();

	private final Predicate<AnnotatedElement> annotated;

	private DeclaredPoints(DefinedBean bean, Predicate<AnnotatedElement> annotated) {
		this.bean = bean;
		this.annotated = annotated;
	}

	public static List<Point> of(DefinedBean bean) {
		return new DeclaredPoints(bean, DeclaredPoints::isInjected).find();
	}

	/** Returns the fields and parameters that may have {@code @Value}, visited or not. */
	public static Stream<DependencyDescriptor> valuePoints(DefinedBean bean) {
		Predicate<AnnotatedElement> filled = (member) -> isAutowired(member)
				|| MergedAnnotations.from(member).isPresent(Value.class);
		List<Point> unvisited = bean.log().isPopulated() ? List.of() : new DeclaredPoints(bean, filled).find();
		return Stream.concat(bean.log().observations().stream().map(Observation::point),
				unvisited.stream().map(Point::descriptor));
	}

	private List<Point> find() {
		if (this.bean.type() != null && !this.bean.merged().isAbstract()) {
			try {
				collect(ClassUtils.getUserClass(this.bean.type()));
			}
			catch (IllegalStateException | LinkageError ex) {
				// Its members mention a missing class, so the container cannot fill them.
			}
		}
		return this.points;
	}

	private void collect(Class<?> type) {
		Executable creator = creator(type);
		if (creator != null) {
			addCreationParameters(creator);
		}
		addAutowiredProperties(type);
		addMembers(type, type);
	}

	private @Nullable Executable creator(Class<?> type) {
		RootBeanDefinition definition = this.bean.merged();
		if (definition.getFactoryMethodName() != null) {
			return definition.getResolvedFactoryMethod();
		}
		if (definition.getInstanceSupplier() != null) {
			return null;
		}
		List<Constructor<?>> all = List.of(type.getDeclaredConstructors());
		boolean greedy = all.size() == 1 || definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR;
		return all.stream()
			.filter((constructor) -> greedy || isAutowired(constructor))
			.max(Comparator.comparingInt(Constructor::getParameterCount))
			.orElse(null);
	}

	private void addCreationParameters(Executable creator) {
		ConstructorArgumentValues given = this.bean.merged().getConstructorArgumentValues();
		if (given.getArgumentCount() >= creator.getParameterCount()) {
			return;
		}
		Set<ConstructorArgumentValues.ValueHolder> used = new HashSet<>();
		for (int i = 0; i < creator.getParameterCount(); i++) {
			MethodParameter parameter = MethodParameter.forExecutable(creator, i);
			ConstructorArgumentValues.ValueHolder value = given.getArgumentValue(i, parameter.getParameterType(),
					parameter.getParameter().getName(), used);
			if (value != null) {
				used.add(value);
			}
			else if (!InjectionPoint.class.isAssignableFrom(parameter.getParameterType())) {
				add(new DependencyDescriptor(parameter, true), null);
			}
		}
	}

	private void addAutowiredProperties(Class<?> type) {
		int mode = this.bean.merged().getAutowireMode();
		boolean byName = mode == AbstractBeanDefinition.AUTOWIRE_BY_NAME;
		if (!byName && mode != AbstractBeanDefinition.AUTOWIRE_BY_TYPE) {
			return;
		}
		for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
			if (property.getWriteMethod() != null && !BeanUtils.isSimpleProperty(property.getPropertyType())
					&& !this.bean.merged().getPropertyValues().contains(property.getName())) {
				this.points
					.add(new Point(InjectionPoints.ofSetter(property), byName ? property.getName() : null, false));
			}
		}
	}

	private void addMembers(Class<?> level, Class<?> type) {
		if (level.getSuperclass() != null) {
			addMembers(level.getSuperclass(), type);
		}
		ReflectionUtils.doWithLocalFields(level, (field) -> {
			if (isWanted(field)) {
				addMember(new DependencyDescriptor(field, true), type, field, field.getName());
			}
		});
		// The JVM lists methods in no fixed order.
		Stream.of(level.getDeclaredMethods())
			.filter((method) -> !method.isBridge() && isWanted(method))
			.filter((method) -> method.equals(ClassUtils.getMostSpecificMethod(method, type)))
			.sorted(Comparator.comparing(Method::toString))
			.forEach((method) -> {
				String property = StringUtils.uncapitalizeAsProperty(method.getName().replaceFirst("^set(?=.)", ""));
				for (int i = 0; i < method.getParameterCount(); i++) {
					addMember(new DependencyDescriptor(new MethodParameter(method, i), true), type, method, property);
				}
			});
	}

	private void addMember(DependencyDescriptor point, Class<?> type, AnnotatedElement member, String defaultName) {
		point.setContainingClass(type);
		MergedAnnotation<?> resource = InjectionPoints.resource(member);
		if (!resource.isPresent()) {
			add(point, null);
			return;
		}
		add(point, resource.hasDefaultValue("name") ? defaultName : resource.getString("name"));
	}

	private void add(DependencyDescriptor point, @Nullable String wantedName) {
		point.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
		this.points.add(new Point(point, wantedName, true));
	}

	private <M extends AnnotatedElement & Member> boolean isWanted(M member) {
		return member.getAnnotations().length > 0 && !Modifier.isStatic(member.getModifiers())
				&& this.annotated.test(member);
	}

	private static boolean isInjected(AnnotatedElement member) {
		return isAutowired(member) || InjectionPoints.resource(member).isPresent();
	}

	private static boolean isAutowired(AnnotatedElement member) {
		MergedAnnotations annotations = MergedAnnotations.from(member);
		return annotations.isPresent(Autowired.class) || annotations.isPresent("jakarta.inject.Inject");
	}

	/**
	 * A point, and how the container will go about it.
	 *
	 * @param descriptor the point
	 * @param wantedName the bean name that is tried first
	 * @param orByType whether the type is tried when no bean has that name
	 */
	record Point(DependencyDescriptor descriptor, @Nullable String wantedName, boolean orByType) {
	}

}
