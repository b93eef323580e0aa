package dev.beanwright.convert.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import javax.lang.model.element.Modifier;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;

import dev.beanwright.convert.translate.BeanMethod;
import dev.beanwright.convert.translate.Words;

/**
 * The constants for bean names. Each stands in the class of its bean; for a bean that has
 * no class, each user has its own.
 */
final class Constants {

	private final Map<String, List<ClassName>> owners = new HashMap<>();

	private final Map<ClassName, Map<String, String>> declared = new HashMap<>();

	private final Map<ClassName, Set<String>> identifiers = new HashMap<>();

	private final Set<String> shared = new HashSet<>();

	private final Map<String, String> betterNames = new HashMap<>();

	void define(BeanMethod method, ClassName owner) {
		method.names().forEach((bean) -> this.owners.computeIfAbsent(bean, (key) -> new ArrayList<>()).add(owner));
		// Spring names a bean with no id after its class, and adds the class as an alias.
		String name = method.names().get(0);
		if (name.matches(".+#\\d+")) {
			this.betterNames.put(name, method.method().name());
			this.betterNames.putIfAbsent(name.replaceFirst("#0$", ""), method.method().name() + "Alias");
		}
	}

	/** The constant as the given class writes it, declared if this is its first use. */
	CodeBlock use(String bean, ClassName user) {
		List<ClassName> all = this.owners.getOrDefault(bean, List.of());
		ClassName owner = (all.size() == 1) ? all.get(0) : user;
		String constant = this.declared.computeIfAbsent(owner, (key) -> new LinkedHashMap<>())
			.computeIfAbsent(bean, (key) -> Words.unique(Words.constant(this.betterNames.getOrDefault(bean, bean)),
					this.identifiers.computeIfAbsent(owner, (any) -> new HashSet<>())::add));
		if (owner.equals(user)) {
			return CodeBlock.of("$N", constant);
		}
		this.shared.add(bean);
		return CodeBlock.of("$T.$N", owner, constant);
	}

	CodeBlock useAll(List<String> beans, ClassName user) {
		CodeBlock all = beans.stream().map((bean) -> use(bean, user)).collect(CodeBlock.joining(", "));
		return (beans.size() != 1) ? CodeBlock.of("{ $L }", all) : all;
	}

	boolean isDeclared(String bean, ClassName owner) {
		return this.declared.getOrDefault(owner, Map.of()).containsKey(bean);
	}

	List<FieldSpec> fields(ClassName owner) {
		return this.declared.getOrDefault(owner, Map.of()).entrySet().stream().map((entry) -> {
			FieldSpec.Builder field = FieldSpec.builder(String.class, entry.getValue(), Modifier.STATIC, Modifier.FINAL)
				.initializer(Words.quoted(entry.getKey()));
			return (this.shared.contains(entry.getKey()) ? field : field.addModifiers(Modifier.PRIVATE)).build();
		}).toList();
	}

}
