package dev.beanwright.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates XML that starts: each bean refers only to those generated before it, and the
 * file lists them in any order.
 */
final class RandomXml {

	private final Random random;

	private final List<String> stocks = new ArrayList<>();

	private final List<String> tills = new ArrayList<>();

	private final List<String> parents = new ArrayList<>();

	private RandomXml(long seed) {
		this.random = new Random(seed);
	}

	static String beans(long seed, int count) {
		RandomXml xml = new RandomXml(seed);
		List<String> beans = IntStream.range(0, count).mapToObj(xml::bean).collect(Collectors.toList());
		Collections.shuffle(beans, xml.random);
		return "<context:property-placeholder/>\n" + xml.maybe("<context:annotation-config/>\n")
				+ String.join("\n", beans);
	}

	private String bean(int number) {
		String id = pick("bean", "a.b-", "Bean", "x/") + number;
		String start = "<bean id='" + id + "'" + maybe(" name='other" + number + "'") + maybe(" lazy-init='true'")
				+ maybe(" scope='prototype'") + maybe(" autowire-candidate='false'");
		if (number == 0 || this.random.nextInt(3) == 0) {
			this.stocks.add(id);
			return start + stock() + maybe("<alias name='" + id + "' alias='alias" + number + "'/>");
		}
		String parent = this.parents.isEmpty() ? "" : maybe(" parent='" + pick(this.parents) + "'");
		boolean template = this.random.nextInt(8) == 0;
		String bean = start + parent + (template ? " abstract='true'" : "")
				+ (this.tills.isEmpty() ? "" : maybe(" depends-on='" + pick(this.tills) + "'")) + till(2);
		this.parents.add(id);
		if (!template) {
			this.tills.add(id);
		}
		return bean;
	}

	private String stock() {
		return pick(" class='~Store'/>", " class='~Store' c:_0='" + text() + "'/>", " class='~StoreFactory'/>",
				" class='~Wholesaler' factory-method='of' c:name='" + text() + "'/>");
	}

	private String till(int depth) {
		Map<String, Supplier<String>> values = new LinkedHashMap<>();
		values.put("label",
				() -> pick("<value>" + text() + "</value>", "<null/>", "<idref bean='" + pick(this.stocks) + "'/>"));
		values.put("count", () -> "<value>" + pick("-1", " 7 ", "${absent:3}", "#{2 + 2}") + "</value>");
		values.put("stock", this::stockValue);
		values.put("spare", this::stockValue);
		values.put("stocks",
				() -> "<list merge='" + this.random.nextBoolean() + "'>" + several(this::stockValue) + "</list>");
		values.put("tags", () -> "<set>" + several(() -> "<value>" + text() + "</value>") + "</set>");
		values.put("prices", () -> "<map>" + several(() -> "<entry key='" + text() + "' value='1.5'/>") + "</map>");
		values.put("settings", () -> "<props>"
				+ several(() -> "<prop key='" + pick("a", "b") + "'>" + text() + "</prop>") + "</props>");
		values.put("partner", () -> tillValue(depth));
		values.put("anything", () -> pick(tillValue(depth), "<bean class='~Door'/>", "<bean class='~Safe'/>",
				"<list>" + several(this::stockValue) + "</list>", "<value type='java.lang.Long'>5</value>"));
		StringBuilder bean = new StringBuilder(
				" class='~Till'" + maybe(" init-method='open'") + maybe(" destroy-method='shut'") + ">");
		values.forEach(
				(name, value) -> bean.append(maybe("<property name='" + name + "'>" + value.get() + "</property>")));
		return bean + "</bean>";
	}

	private String stockValue() {
		return pick("<ref bean='" + pick(this.stocks) + "'/>", "<bean" + stock());
	}

	private String tillValue(int depth) {
		return pick(this.tills.isEmpty() ? "<null/>" : "<ref bean='" + pick(this.tills) + "'/>",
				(depth > 0) ? "<bean" + till(depth - 1) : "<null/>");
	}

	private String text() {
		return pick("tea", "", " a, b ", "&quot;\\&amp;", "${absent:jam}", "${java.version}", "#{1 + 1} cups");
	}

	private String several(Supplier<String> element) {
		return Stream.generate(element).limit(this.random.nextInt(4)).collect(Collectors.joining());
	}

	private String maybe(String text) {
		return (this.random.nextInt(4) == 0) ? text : "";
	}

	private String pick(String... choices) {
		return pick(List.of(choices));
	}

	private String pick(List<String> choices) {
		return choices.get(this.random.nextInt(choices.size()));
	}

}
