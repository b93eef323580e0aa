package dev.beanwright.convert.observe;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.observe.Heap.Depth;
import dev.beanwright.convert.observe.Heap.Node;

/**
 * Copies the objects that the beans reach, nearest first.
 */
final class HeapReader {

	private static final int MOST_OBJECTS_PER_BEAN = 5_000;

	private static final Pattern GENERATED = Pattern
		.compile("\\$\\$.*|(?<=\\$MockitoMock|\\$ByteBuddy|\\$HibernateProxy)\\$.*");

	private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

	private final List<Node> nodes = new ArrayList<>();

	private final IdentityHashMap<Object, String> labels;

	private HeapReader(IdentityHashMap<Object, String> labels) {
		this.labels = labels;
	}

	/** An object that has a label is not read: the label is its value. */
	static Heap read(Map<String, Object> beans, IdentityHashMap<Object, String> labels) {
		HeapReader reader = new HeapReader(labels);
		Map<String, Integer> roots = new TreeMap<>();
		Map<String, Deque<Object>> unread = new TreeMap<>();
		beans.forEach((name, bean) -> roots.put(name,
				reader.number(bean, unread.computeIfAbsent(name, (key) -> new ArrayDeque<>()))));
		unread.values().forEach(reader::read);
		return new Heap(roots, reader.nodes);
	}

	/** A class's name without the part that changes from one start to the next. */
	static String name(Class<?> type) {
		return Proxy.isProxyClass(type) ? "JDK proxy" : GENERATED.matcher(type.getTypeName()).replaceFirst("\\$\\$");
	}

	private int number(@Nullable Object object, Deque<Object> unread) {
		Integer known = this.numbers.get(object);
		if (known != null) {
			return known;
		}
		String value = this.labels.containsKey(object) ? this.labels.get(object) : Contents.asValue(object);
		this.nodes.add(new Node((object != null) ? Contents.typeOf(object) : "", value, Map.of(),
				(value != null) ? Depth.WHOLE : Depth.NOT_AT_ALL));
		this.numbers.put(object, this.nodes.size() - 1);
		if (value == null && object != null) {
			unread.add(object);
		}
		return this.nodes.size() - 1;
	}

	private void read(Deque<Object> unread) {
		for (int count = 0; count < MOST_OBJECTS_PER_BEAN && !unread.isEmpty(); count++) {
			Object object = unread.remove();
			Contents contents = Contents.of(object);
			Map<String, Integer> parts = new LinkedHashMap<>();
			contents.parts().forEach((step, part) -> parts.put(step, number(part, unread)));
			this.nodes.set(number(object, unread), new Node(Contents.typeOf(object), null, parts, contents.depth()));
		}
	}

}
