package dev.beanwright.convert.observe;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Connection;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanExpressionResolver;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.PropertyResolver;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.util.ClassUtils;
import org.springframework.util.DigestUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringValueResolver;

import dev.beanwright.convert.observe.Heap.Depth;
import dev.beanwright.convert.spring.Classes;

/**
 * What one object holds. The application's objects are read by their fields, so that none
 * of their code runs; those of the JDK, whose fields are closed, by their methods.
 */
final class Contents {

	private static final List<Class<?>> VALUES = List.of(CharSequence.class, Number.class, Boolean.class,
			Character.class, AtomicBoolean.class, TemporalAccessor.class, TemporalAmount.class, ZoneId.class,
			Clock.class, File.class, Path.class, URI.class, URL.class, SocketAddress.class, InetAddress.class,
			Locale.class, Currency.class, Charset.class, Pattern.class, UUID.class, Type.class, Member.class,
			MathContext.class, DateTimeFormatter.class);

	/**
	 * These belong to the container, the JVM or a database, and differ between any two
	 * forms.
	 */
	private static final List<Class<?>> SURROUNDINGS = List.of(BeanFactory.class, PropertyResolver.class,
			BeanDefinition.class, PropertyEditorRegistry.class, StringValueResolver.class, BeanExpressionResolver.class,
			MetadataReaderFactory.class, ClassLoader.class, Thread.class, ThreadGroup.class, ThreadLocal.class,
			Reference.class, Connection.class);

	/**
	 * Loggers, what AspectJ and Hibernate have learnt about the classes they saw, and
	 * maps that the garbage collector empties.
	 */
	private static final Pattern OPAQUE = Pattern
		.compile("(org\\.apache\\.(commons\\.logging|logging|log4j|juli)|org\\.slf4j|ch\\.qos|org\\.jboss\\.logging"
				+ "|java\\.util\\.logging|org\\.aspectj|org\\.hibernate\\.(models|validator\\.internal\\.metadata))\\..*|.*\\.ConcurrentReferenceHashMap");

	/** A stored hash says nothing new, and may come from an object's identity. */
	private static final Set<String> HASHES = Set.of("hash", "hashCode", "cachedHashCode");

	/**
	 * Commons Pool's measurements, and whether Spring pauses an executor before its
	 * threads end. They have so few values that they can pass for signal.
	 */
	private static final Pattern POOL_TIMING = Pattern.compile(
			".*\\.(BaseGenericObjectPool\\.(\\w+Times|maxBorrowWait\\w+)|ExecutorLifecycleDelegate\\.(paused|stopCallback))");

	/** Spring names an inner bean with no id after an identity hash. */
	private static final Pattern MADE_UP_NAME = Pattern
		.compile("(\\.\\p{Lu}\\w*|\\$\\w+| bean\\))#\\p{XDigit}{5,8}\\b");

	private final Map<String, @Nullable Object> parts = new LinkedHashMap<>();

	private Depth depth = Depth.WHOLE;

	private Contents() {
	}

	static String typeOf(Object object) {
		Class<?> type = object.getClass();
		return SURROUNDINGS.stream()
			.filter((surrounding) -> surrounding.isInstance(object))
			.findFirst()
			.map(Class::getName)
			.orElseGet(() -> HeapReader.name(type));
	}

	/** The text of an object that is compared as a whole, or null for any other. */
	static @Nullable String asValue(@Nullable Object object) {
		if (object == null) {
			return "null";
		}
		if (object instanceof Enum<?> constant) {
			return constant.name();
		}
		if (object instanceof Class<?> type) {
			return HeapReader.name(type);
		}
		if (object instanceof Method method) {
			// The class that declares it may be a proxy's, whose name changes with each
			// start.
			return HeapReader.name(method.getDeclaringClass()) + "." + method.getName()
					+ Stream.of(method.getParameterTypes())
						.map(HeapReader::name)
						.collect(Collectors.joining(", ", "(", ")"));
		}
		if (SURROUNDINGS.stream().anyMatch((type) -> type.isInstance(object))
				|| OPAQUE.matcher(object.getClass().getName()).matches()) {
			return "present";
		}
		if (object instanceof byte[] bytes) {
			return bytes.length + " bytes, MD5 " + DigestUtils.md5DigestAsHex(bytes);
		}
		if (object instanceof char[] characters) {
			return new String(characters);
		}
		if (object instanceof ResolvableType type) {
			return type.toString();
		}
		if (object instanceof TimeZone zone) {
			return zone.getID();
		}
		if (object instanceof Date date) {
			return millis(date);
		}
		return (Classes.isJdks(object.getClass()) && VALUES.stream().anyMatch((type) -> type.isInstance(object)))
				? object.toString() : null;
	}

	@SuppressWarnings("JavaUtilDate") // The user's objects may be of any age.
	private static String millis(Date date) {
		return date.getTime() + " ms";
	}

	static Contents of(Object object) {
		Contents contents = new Contents();
		try {
			contents.read(object);
		}
		catch (Exception | LinkageError ex) {
			// Another thread is changing it, or a field's class is missing.
			contents.parts.clear();
			contents.depth = Depth.NOT_AT_ALL;
		}
		return contents;
	}

	Map<String, @Nullable Object> parts() {
		return this.parts;
	}

	Depth depth() {
		return this.depth;
	}

	private void read(Object object) throws Exception {
		if (object instanceof Advised proxy && AopUtils.isAopProxy(object)) {
			readProxy(proxy);
		}
		else if (Proxy.isProxyClass(object.getClass())) {
			this.parts.put(" (interfaces)", Arrays.toString(object.getClass().getInterfaces()));
			this.parts.put(" (handler)", Proxy.getInvocationHandler(object));
		}
		else if (object instanceof Member[] members) {
			// Reflection lists them in no fixed order.
			readElements(Stream.of(members).map(Contents::signature).sorted().toList());
		}
		else if (object.getClass().isArray()) {
			readElements(Arrays.asList(ObjectUtils.toObjectArray(object)));
		}
		else {
			Class<?> type = object.getClass();
			for (; !Classes.isJdks(type); type = type.getSuperclass()) {
				readFields(object, type);
			}
			readJdkPart(object, type);
		}
	}

	private void readProxy(Advised proxy) throws Exception {
		TargetSource source = proxy.getTargetSource();
		this.parts.put(" (target)", source.isStatic() ? source.getTarget() : source);
		Class<?> type = Objects.requireNonNullElse(source.getTargetClass(), Object.class);
		List<Object> advice = new ArrayList<>();
		for (Advisor advisor : proxy.getAdvisors()) {
			Class<?> adviceType = advisor.getAdvice().getClass();
			advice.add(ClassUtils.getShortName(HeapReader.name(adviceType)) + " on " + advisedMethods(advisor, type));
			if (!Classes.isSprings(adviceType)) {
				advice.add(advisor.getAdvice());
			}
		}
		this.parts.put(" (advice)", advice);
	}

	private static Set<String> advisedMethods(Advisor advisor, Class<?> type) {
		return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
			.filter((method) -> !Modifier.isPrivate(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
			.filter((method) -> !(advisor instanceof PointcutAdvisor pointed)
					|| pointed.getPointcut().getMethodMatcher().matches(method, type))
			.map(Method::getName)
			.collect(Collectors.toCollection(TreeSet::new));
	}

	private void readFields(Object object, Class<?> type) throws IllegalAccessException {
		for (Field field : type.getDeclaredFields()) {
			if (Modifier.isStatic(field.getModifiers()) || field.getName().startsWith("CGLIB$") || isSpringsCache(field)
					|| (field.getType() == int.class && HASHES.contains(field.getName()))
					|| POOL_TIMING.matcher(type.getName() + "." + field.getName()).matches()) {
				continue;
			}
			if (field.getName().equals("mappingRegistry") && Classes.isSprings(type)) {
				// Its tables are filled in the order of reflection, which is not fixed.
				this.parts.put(".handlerMethods", Servlets.handlerMethods(object));
			}
			else if (field.trySetAccessible()) {
				String step = "." + field.getName();
				Object value = field.get(object);
				// The XML sets an empty list for each kind of task that a schedule lacks.
				boolean noTasks = type == ScheduledTaskRegistrar.class && value instanceof List<?> list
						&& list.isEmpty();
				this.parts.put(this.parts.containsKey(step) ? step + " (of " + type.getSimpleName() + ")" : step,
						noTasks ? null : value);
			}
			else {
				this.depth = Depth.PARTLY;
			}
		}
	}

	// These fill up as Spring looks at beans, and the Java form has more: its classes.
	private static boolean isSpringsCache(Field field) {
		Class<?> owner = field.getDeclaringClass();
		int modifiers = field.getModifiers();
		boolean lazy = owner.getName().startsWith("org.springframework.aop.")
				&& (Modifier.isTransient(modifiers) || Modifier.isVolatile(modifiers));
		boolean notes = (BeanPostProcessor.class.isAssignableFrom(owner)
				|| BeanFactoryPostProcessor.class.isAssignableFrom(owner)) && Modifier.isFinal(modifiers)
				&& (field.getType() == Map.class || field.getType() == Set.class);
		boolean named = field.getName().endsWith("Cache") && Modifier.isFinal(modifiers)
				&& field.getType() == Map.class;
		return (lazy || notes || named) && Classes.isSprings(owner);
	}

	private void readJdkPart(Object object, Class<?> type) throws Exception {
		// A subclass of an abstract collection keeps its elements in its own fields.
		if (type == Object.class || type == Record.class || Modifier.isAbstract(type.getModifiers())) {
			return;
		}
		if (isOrderedByChance(object)) {
			this.depth = Depth.NOT_AT_ALL;
		}
		else if (object instanceof Map<?, ?> map) {
			readEntries(map);
		}
		else if (object instanceof Collection<?> collection) {
			List<@Nullable Object> elements = new ArrayList<>(collection);
			if (collection instanceof Set && !keepsOrder(collection)) {
				elements.sort(Comparator.comparing(Contents::signature).thenComparing(Contents::deeperSignature));
			}
			readElements(elements);
		}
		else if (object instanceof Optional<?> optional) {
			this.parts.put(".value", optional.orElse(null));
		}
		else if (object instanceof AtomicReference<?> reference) {
			this.parts.put(".value", reference.get());
		}
		else if (!type.getName().startsWith("java.util.concurrent.locks.")) {
			readSettings(object, type);
		}
	}

	// Quartz, for one, files a job under its bean's name, so no two starts pair up alike.
	private static boolean isOrderedByChance(Object object) {
		Object keys = (object instanceof Map<?, ?> map) ? map.keySet() : object;
		return keys instanceof Set<?> set && !keepsOrder(object)
				&& set.stream().map(Contents::signature).anyMatch(MADE_UP_NAME.asPredicate());
	}

	private void readElements(List<? extends @Nullable Object> elements) {
		for (int index = 0; index < elements.size(); index++) {
			this.parts.put("[" + index + "]", elements.get(index));
		}
	}

	private void readEntries(Map<?, ?> map) {
		List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
		boolean ordered = keepsOrder(map);
		if (!ordered) {
			entries.sort(Comparator.comparing((entry) -> signature(entry.getKey()) + signature(entry.getValue())));
		}
		List<String> keys = new ArrayList<>();
		for (Map.Entry<?, ?> entry : entries) {
			String value = asValue(entry.getKey());
			String key = (value != null && !this.parts.containsKey("[" + value + "]")) ? value : "#" + keys.size();
			keys.add(key);
			if (!(entry.getKey() instanceof String)) {
				this.parts.put("[" + key + "] (key)", entry.getKey());
			}
			this.parts.put("[" + key + "]", entry.getValue());
		}
		if (ordered) {
			this.parts.put(Heap.ORDER, keys.toString());
		}
	}

	private static boolean keepsOrder(Object collection) {
		// Methods are collected in the order of reflection, which is not fixed.
		Stream<?> members = (collection instanceof Map<?, ?> map)
				? Stream.concat(map.keySet().stream(), map.values().stream()) : ((Collection<?>) collection).stream();
		return isOfOrderedClass(collection) && members.noneMatch(Member.class::isInstance);
	}

	private static boolean isOfOrderedClass(Object collection) {
		return collection instanceof LinkedHashMap || collection instanceof LinkedHashSet
				|| collection instanceof SortedMap || collection instanceof SortedSet
				|| collection instanceof CopyOnWriteArraySet;
	}

	/** Text by which to put the members of a hash table in the same order every time. */
	private static String signature(@Nullable Object object) {
		String value = asValue(object);
		if (value != null || object == null) {
			return String.valueOf(value);
		}
		if (object instanceof Collection || object instanceof Map) {
			return typeOf(object);
		}
		return typeOf(object) + of(object).parts.values().stream().map(Contents::asValue).toList();
	}

	private static String deeperSignature(@Nullable Object object) {
		return (object == null || asValue(object) != null) ? ""
				: of(object).parts.values().stream().map(Contents::signature).toList().toString();
	}

	private void readSettings(Object object, Class<?> type) throws Exception {
		this.depth = Depth.PARTLY;
		if (object instanceof ThreadPoolExecutor pool) {
			this.parts.put(".keepAliveTime", pool.getKeepAliveTime(TimeUnit.MILLISECONDS));
			this.parts.put(".queueCapacity", (long) pool.getQueue().remainingCapacity() + pool.getQueue().size());
		}
		if (object instanceof ExecutorService executor) {
			this.parts.put(".shutdown", executor.isShutdown());
		}
		if (object instanceof SimpleDateFormat format) {
			this.parts.put(".pattern", format.toPattern());
		}
		if (object instanceof MessageFormat format) {
			this.parts.put(".pattern", format.toPattern());
		}
		for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
			Method getter = property.getReadMethod();
			if (getter != null && property.getWriteMethod() != null && getter.canAccess(object)
					&& BeanUtils.isSimpleValueType(getter.getReturnType())) {
				this.parts.put("." + property.getName(), getter.invoke(object));
			}
		}
	}

}
