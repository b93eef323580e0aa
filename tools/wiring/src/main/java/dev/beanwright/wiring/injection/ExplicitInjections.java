package dev.beanwright.wiring.injection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedSet;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ObjectUtils;

import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.recording.BeanLog;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;

/**
 * The references and inner beans that one definition spells out, as XML does. Literal
 * values and map keys are never read.
 */
public final class ExplicitInjections {

	private final Recorder factory;

	private final BeanTypes types;

	private final DefinedBean bean;

	private final List<String> unclaimedInnerBeans;

	private final List<Injection> injections = new ArrayList<>();

	private final Map<String, DefinedBean> innerBeans = new LinkedHashMap<>();

	public ExplicitInjections(Recorder factory, BeanTypes types, DefinedBean bean) {
		this.factory = factory;
		this.types = types;
		this.bean = bean;
		this.unclaimedInnerBeans = new ArrayList<>(bean.log().innerBeans());
		ConstructorArgumentValues arguments = bean.merged().getConstructorArgumentValues();
		new TreeMap<>(arguments.getIndexedArgumentValues()).forEach(this::addArgument);
		int position = 0;
		for (ConstructorArgumentValues.ValueHolder argument : arguments.getGenericArgumentValues()) {
			while (arguments.hasIndexedArgumentValue(position)) {
				position++;
			}
			addArgument(position++, argument);
		}
		for (PropertyValue property : bean.merged().getPropertyValues()) {
			add("property " + property.getName(), property.getName(), property.getName(), property.getValue());
		}
	}

	public List<Injection> injections() {
		return this.injections;
	}

	public Collection<DefinedBean> innerBeans() {
		return this.innerBeans.values();
	}

	private void addArgument(int position, ConstructorArgumentValues.ValueHolder argument) {
		String name = argument.getName();
		add("constructor-arg " + ((name != null) ? name : position), (name != null) ? name : "arg" + position, null,
				argument.getValue());
	}

	private void add(String point, String place, @Nullable String property, @Nullable Object value) {
		List<Target> targets = beansIn(value).map((element) -> target(element, place, property)).toList();
		if (targets.isEmpty()) {
			return;
		}
		List<String> confirmed = targets.stream().filter(Target::confirmed).map(Target::name).toList();
		if (this.bean.log().isPopulated()) {
			Reason reason = (confirmed.size() == targets.size()) ? Reason.EXPLICIT_REF : Reason.UNKNOWN;
			this.injections.add(new Injection(point, null, confirmed, reason, List.of(), 0, null));
		}
		else {
			this.injections.add(new Injection(point, null, List.of(), Reason.DEFERRED, List.of(), 0,
					new Injection.Forecast(targets.stream().map(Target::name).toList(), Reason.EXPLICIT_REF)));
		}
	}

	// The container resolves only its own collection types; others are passed as they
	// are.
	private static Stream<Object> beansIn(@Nullable Object value) {
		if (value instanceof ManagedList<?> || value instanceof ManagedSet<?>) {
			return ((Collection<?>) value).stream().flatMap(ExplicitInjections::beansIn);
		}
		if (value instanceof ManagedMap<?, ?> map) {
			return map.entrySet()
				.stream()
				.flatMap((entry) -> Stream.concat(beansIn(entry.getKey()), beansIn(entry.getValue())));
		}
		boolean bean = value instanceof RuntimeBeanReference || value instanceof BeanDefinitionHolder
				|| value instanceof BeanDefinition;
		return bean ? Stream.of(value) : Stream.empty();
	}

	private Target target(Object value, String place, @Nullable String property) {
		if (value instanceof RuntimeBeanReference reference) {
			return reference(reference);
		}
		if (value instanceof BeanDefinitionHolder holder) {
			boolean hasId = !holder.getBeanName().contains(BeanFactoryUtils.GENERATED_BEAN_NAME_SEPARATOR);
			return inner(holder.getBeanDefinition(), holder.getBeanName(), hasId ? holder.getBeanName() : place,
					property);
		}
		return inner((BeanDefinition) value, "(inner bean)#" + ObjectUtils.getIdentityHexString(value), place,
				property);
	}

	private Target reference(RuntimeBeanReference reference) {
		String name = this.factory.canonicalName(reference.getBeanName());
		List<String> dependencies = List.of(this.factory.getDependenciesForBean(this.bean.containerName()));
		Class<?> type = reference.getBeanType();
		if (type != null && !this.factory.containsBean(name)) {
			List<String> ofType = this.types.assignableTo(type).stream().filter(dependencies::contains).toList();
			return (ofType.size() == 1) ? new Target(ofType.get(0), true) : new Target(name, false);
		}
		if (name.contains("#{")) {
			// An expression may hold a resolved placeholder.
			return new Target("(expression)", false);
		}
		return new Target(name, reference.isToParent() || dependencies.contains(name));
	}

	private Target inner(BeanDefinition definition, String givenName, String place, @Nullable String property) {
		String name = this.bean.name() + ":" + place;
		for (int i = 2; this.innerBeans.containsKey(name); i++) {
			name = this.bean.name() + ":" + place + ":" + i;
		}
		// The container adds a counter to a name that is taken.
		String containerName = this.unclaimedInnerBeans.stream()
			.filter((each) -> each.equals(givenName) || each.startsWith(givenName + "#"))
			.findFirst()
			.orElse(null);
		this.unclaimedInnerBeans.remove(containerName);
		BeanLog log = this.factory.journal().find(containerName);
		RootBeanDefinition merged = this.factory.mergeInner(givenName, definition, this.bean.merged());
		Class<?> type = (merged.getFactoryMethodName() != null) ? null
				: Definitions.load(merged.getBeanClassName(), this.factory.getBeanClassLoader());
		this.innerBeans.put(name, new DefinedBean(name, (containerName != null) ? containerName : name, definition,
				merged, type, (log != null) ? log : new BeanLog(), this.bean, property));
		return new Target(name, containerName != null);
	}

	private record Target(String name, boolean confirmed) {
	}

}
