package dev.beanwright.wiring;

import java.util.List;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the report knows about one bean.
 *
 * @param name its name; {@code outer:place} for an inner bean
 * @param aliases its other names
 * @param type its class, as far as that is known without creating it
 * @param declaredType the type that its definition states
 * @param scope its scope
 * @param role {@code application}, {@code support} or {@code infrastructure}
 * @param lazy whether it waits for its first use
 * @param primary whether it is primary
 * @param fallback whether it is a fallback
 * @param template whether the definition is abstract
 * @param created whether an instance has been made
 * @param own whether the application, not a framework, defines it
 * @param parent the definition that it inherits from
 * @param outer the bean that holds this inner bean
 * @param factory its factory method, as {@code beanOrClass#method}
 * @param initMethods its initialisation callbacks, in order
 * @param destroyMethods its destruction callbacks, in order
 * @param dependsOn the beans that must be created before it
 * @param group its configuration class, XML file, registrar or package
 * @param configurationProxied whether its configuration class is proxied, if it has one
 * @param tier 1 if nothing in its group uses it, 2 for their supports, 3 for the rest
 * @param origin where it is defined
 * @param importChain the steps from the application class to the definition
 * @param replaced the definitions of the same name that it displaced
 * @param injections its injection points
 * @param usedBy the beans with a point that leads to it
 * @param level 0 in the context that was read, 1 in its parent, and so on
 * @param otherChains the other ways in which a class of its import chain is imported
 * @param conditions the conditions and profiles that let it in, outermost first
 * @param proxy its proxy, or the one that it lacks; null if it neither has nor needs one
 * @param settings the keys that it reads
 */
public record BeanWiring(String name, List<String> aliases, String type, String declaredType, String scope, String role,
		boolean lazy, boolean primary, boolean fallback, @JsonProperty("abstract") boolean template, boolean created,
		boolean own, @Nullable String parent, @Nullable String outer, @Nullable String factory,
		List<String> initMethods, List<String> destroyMethods, List<String> dependsOn, String group,
		@Nullable Boolean configurationProxied, int tier, Origin origin, List<String> importChain,
		List<Origin> replaced, List<Injection> injections, List<String> usedBy, int level,
		List<List<String>> otherChains, List<Verdict> conditions, @Nullable Proxying proxy, List<Setting> settings) {

	/** Makes a bean of level 0 with one chain, and no conditions, proxy or settings. */
	public BeanWiring(String name, List<String> aliases, String type, String declaredType, String scope, String role,
			boolean lazy, boolean primary, boolean fallback, boolean template, boolean created, boolean own,
			@Nullable String parent, @Nullable String outer, @Nullable String factory, List<String> initMethods,
			List<String> destroyMethods, List<String> dependsOn, String group, @Nullable Boolean configurationProxied,
			int tier, Origin origin, List<String> importChain, List<Origin> replaced, List<Injection> injections,
			List<String> usedBy) {
		this(name, aliases, type, declaredType, scope, role, lazy, primary, fallback, template, created, own, parent,
				outer, factory, initMethods, destroyMethods, dependsOn, group, configurationProxied, tier, origin,
				importChain, replaced, injections, usedBy, 0, List.of(), List.of(), null, List.of());
	}

}
