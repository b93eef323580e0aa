package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * Translates one element, on the assumption that nothing around it keeps it in XML.
 */
final class Translator {

	private static final Pattern PLAIN_NAMESPACE = Pattern.compile(
			"http://www\\.w3\\.org/.*|http://www\\.springframework\\.org/schema/(beans|p|c|util|aop|jdbc|task|context)");

	private final Knowledge known;

	private final Aliases aliases;

	private final NameRegister names;

	Translator(Knowledge known, Aliases aliases) {
		this.known = known;
		this.aliases = aliases;
		this.names = new NameRegister(known.catalogue());
	}

	Translation translate(Item item) {
		try {
			return item.definesBeans() ? beans(item) : other(item);
		}
		catch (LinkageError | TypeNotPresentException ex) {
			throw new MustStay("One of its classes needs another that cannot be loaded: " + ex.getMessage());
		}
	}

	private Translation other(Item item) {
		Switches switches = new Switches(this.known, item);
		return switch (item.tag()) {
			case "alias", "context:annotation-config" -> Translation.EMPTY;
			case "context:component-scan" -> Scans.translate(item, this.known);
			case "tx:annotation-driven" -> switches.transactions();
			case "cache:annotation-driven" -> switches.caching();
			case "task:annotation-driven" -> switches.tasks();
			case "aop:aspectj-autoproxy" -> switches.aspects();
			case "import" -> throw new MustStay("It imports a library's file or a pattern, whose content may change.");
			default -> {
				MustStay.when(!Mvc.isMvc(item), "This element has no exact counterpart in Java.");
				yield Mvc.translate(item, this.known);
			}
		};
	}

	private Translation beans(Item item) {
		requirePlainNamespaces(item.element());
		List<Defined> beans = this.known.catalogue().of(item);
		if (beans.stream().allMatch((bean) -> bean.definition().isAbstract())) {
			return Translation.EMPTY;
		}
		Set<String> uses = new LinkedHashSet<>();
		Defined last = beans.get(beans.size() - 1);
		if (beans.size() == 2 && beans.get(0).name().equals(ScopedProxyUtils.getTargetBeanName(last.name()))) {
			boolean interfaces = last.definition().getPropertyValues().contains("proxyTargetClass");
			return Translation.of(methods(last, beans.get(0).definition(),
					interfaces ? ScopedProxyMode.INTERFACES : ScopedProxyMode.TARGET_CLASS, uses), uses);
		}
		if (Schedules.isSchedule(item)) {
			this.names.method(last.name(), "scheduledTasks");
			return Translation.of(methods(last, Schedules.folded(last, this.known), ScopedProxyMode.NO, uses), uses);
		}
		MustStay.when(beans.size() > 1 && item.tag().equals("bean"), "An element inside it registers further beans.");
		List<BeanMethod> methods = new ArrayList<>();
		beans.forEach((bean) -> methods.addAll(methods(bean, bean.definition(), ScopedProxyMode.NO, uses)));
		return Translation.of(methods, uses).named(this.names.method(last.name()));
	}

	private static void requirePlainNamespaces(Element element) {
		NamedNodeMap attributes = element.getAttributes();
		Stream.concat(Stream.of(element), IntStream.range(0, attributes.getLength()).mapToObj(attributes::item))
			.filter((node) -> node.getNamespaceURI() != null)
			.forEach((node) -> MustStay.when(!PLAIN_NAMESPACE.matcher(node.getNamespaceURI()).matches(),
					"It uses " + node.getNodeName() + ", whose namespace is not converted."));
		DomUtils.getChildElements(element).forEach(Translator::requirePlainNamespaces);
	}

	private List<BeanMethod> methods(Defined bean, BeanDefinition target, ScopedProxyMode proxy, Set<String> uses) {
		Catalogue catalogue = this.known.catalogue();
		Class<?> type = this.known.surroundings().classOf(bean);
		MustStay.when(
				this.known.surroundings().readsConfiguration()
						&& catalogue.merged(target).getFactoryMethodName() == null && Classes.isConfiguration(type),
				type.getSimpleName() + " is a configuration class, which a @Bean method would not read.");
		List<String> all = new ArrayList<>(List.of(bean.name()));
		List<String> comments = new ArrayList<>();
		if (bean.equals(catalogue.of(bean.item()).get(catalogue.of(bean.item()).size() - 1))) {
			comments.addAll(bean.item().comments());
		}
		for (Item item : this.aliases.givenTo(bean)) {
			item.aliases()
				.keySet()
				.stream()
				.filter((alias) -> catalogue.canonicalName(alias).equals(bean.name()))
				.forEach(all::add);
			comments.addAll(item.equals(bean.item()) ? List.of() : item.comments());
		}
		for (Defined parent : catalogue.parents(target)) {
			parent.item()
				.comments()
				.forEach((comment) -> comments.add("From the parent " + parent.name() + ": " + comment.strip()));
		}
		Header header = Header.of(all, catalogue.merged(bean.definition()), catalogue.merged(target), proxy);
		return new BeanWriter(this.known, bean.item(), this.names, header, uses).write(target, comments);
	}

}
