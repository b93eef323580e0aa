package dev.beanwright.convert.translate;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.scheduling.config.Task;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.read.Item;

/**
 * Writes {@code <task:scheduled-tasks>} as one registrar. The XML registers two further
 * beans for each task, under names that it makes up.
 */
final class Schedules {

	private static final Pattern TASK_LIST = Pattern.compile("(\\w+Task)sList");

	private Schedules() {
	}

	static boolean isSchedule(Item item) {
		return item.tag().equals("task:scheduled-tasks");
	}

	/** The registrar's definition, with the item's other beans as inner ones. */
	static BeanDefinition folded(Defined registrar, Knowledge known) {
		List<Defined> parts = known.catalogue()
			.of(registrar.item())
			.stream()
			.filter((bean) -> !bean.equals(registrar))
			.toList();
		MustStay.when(
				known.dependencies()
					.withUsers(parts)
					.stream()
					.anyMatch((user) -> !user.item().equals(registrar.item())
							&& !Collections.disjoint(known.dependencies().of(user), parts)),
				"Another bean may be given its tasks, and Java would need two beans for each of them.");
		return fold(registrar.definition(), registrar.item());
	}

	private static BeanDefinition fold(BeanDefinition definition, Item item) {
		AbstractBeanDefinition copy = ((AbstractBeanDefinition) definition).cloneBeanDefinition();
		Parts.arguments(copy).forEach((argument) -> argument.setValue(fold(argument.getValue(), item)));
		for (PropertyValue property : definition.getPropertyValues()) {
			copy.getPropertyValues().add(property.getName(), fold(property.getValue(), item));
		}
		return copy;
	}

	private static @Nullable Object fold(@Nullable Object value, Item item) {
		if (value instanceof List<?> tasks) {
			return tasks.stream().map((task) -> fold(task, item)).toList();
		}
		BeanDefinition part = (value instanceof RuntimeBeanReference reference)
				? item.definitions().get(reference.getBeanName()) : null;
		return (part != null) ? fold(part, item) : value;
	}

	static boolean isTaskList(BeanDefinition definition, PropertyValue property) {
		return Parts.tag(definition).equals("task:scheduled-tasks") && TASK_LIST.matcher(property.getName()).matches();
	}

	static void add(String registrar, PropertyValue list, Body body, Values values) {
		String kind = StringUtils.capitalize(TASK_LIST.matcher(list.getName()).replaceFirst("$1"));
		for (Object task : Parts.flatten(list.getValue()).toList()) {
			Expression made = body.labelling(Labels.method(task),
					() -> values.translate(task, JavaType.of(Task.class), "task"));
			body.add("$N.add$L($L)", registrar, kind, made.code());
		}
	}

}
