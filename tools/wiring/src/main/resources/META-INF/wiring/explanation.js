import { addressOf, element, withoutPackages } from "./dom.js";

const TIERS = ["nothing in its group uses it", "tier 1 of its group uses it", "only deeper beans of its group use it"];

export function explain(bean, namesakes, byName) {
	const { link, links } = linksTo(byName);
	return [
		element("h2", {}, bean.name),
		element("p", { className: "type" }, bean.type),
		element("p", {}, traits(bean).map((trait) => element("span", { className: "tag" }, trait))),
		...warnings(bean.proxy).map((text) => element("p", { className: "warning" }, withoutPackages(text))),
		facts({
			Tier: `${bean.tier}: ${TIERS[bean.tier - 1]}`,
			Proxy: proxyOf(bean),
			Aliases: bean.aliases.join(", "),
			Parent: bean.parent && link(bean.parent),
			"Inner bean of": bean.outer && link(bean.outer),
			Factory: bean.factory && withoutPackages(bean.factory),
			Init: bean.initMethods.join(", "),
			Destroy: bean.destroyMethods.join(", "),
			"Depends on": links(bean.dependsOn),
			Replaced: bean.replaced.map((origin) => `${origin.kind} ${origin.source}`).join(", "),
			"Used by": links(bean.usedBy),
		}),
		element("h3", {}, `Origin: ${bean.origin.kind}`),
		chain(bean.importChain),
		...part("Also imported through", bean.otherChains.map(chain)),
		element("h3", {}, bean.injections.length ? "Injection points" : "No injection points"),
		...bean.injections.map((injection) => point(injection, link, links)),
		...part("Let in by", bean.conditions.length ? [element("ul", {}, bean.conditions.map(verdict))] : []),
		...part("Settings", bean.settings.map(setting)),
		...part("Left out under this name", namesakes.map(absence)),
	];
}

export function explainMiss(name, { beansOfType, absent, remark }, byName) {
	return [
		element("h2", {}, `No bean is named ${name}`),
		...part("Beans of that type", beansOfType.map((bean) => element("p", {}, linksTo(byName).link(bean)))),
		...part("These could have given one", absent.map(absence)),
		element("p", {}, remark),
	];
}

function linksTo(byName) {
	const link = (name) =>
		byName.has(name) ? element("a", { href: addressOf(name), title: name }, withoutPackages(name)) : name;
	return { link, links: (names) => names.map((name, index) => [index > 0 && ", ", link(name)]) };
}

function part(title, content) {
	return content.length ? [element("h3", {}, title), ...content] : [];
}

function traits(bean) {
	return [
		bean.scope,
		bean.role,
		...["abstract", "lazy", "primary", "fallback"].filter((flag) => bean[flag]),
		bean.level > 0 && "in a parent context",
		!bean.created && !bean.abstract && "not created yet",
	].filter(Boolean);
}

function proxyOf({ proxy, created, configurationProxied, origin }) {
	if (proxy?.kind) {
		return withoutPackages(`${proxy.purposes.length ? `for ${proxy.purposes.join(", ")}` : "yes"}, by ${proxy.kind}`);
	}
	return configurationProxied && origin.kind !== "bean-method" ? "intercepts calls to its @Bean methods" : created && "no";
}

function warnings(proxy) {
	return [
		proxy?.missing.length > 0 && `Not a proxy for ${proxy.missing.join(", ")}, which its annotations ask for.`,
		proxy?.neededEarlyBy && `The ${proxy.neededEarlyBy} needed it early, before every proxy could be made.`,
	].filter(Boolean);
}

function chain(steps) {
	return element("ol", {}, steps.map((step) => element("li", { title: step }, withoutPackages(step))));
}

function verdict({ on, outcome }) {
	return element("li", { title: on }, withoutPackages(`${on}: ${outcome}`));
}

function absence({ name, source, keptOutBy }) {
	return element("section", { className: "point" },
		element("h4", {}, withoutPackages(name), element("small", {}, source)),
		element("ul", {}, keptOutBy.map(verdict)));
}

function setting({ key, point, source, overridden }) {
	return element("p", { title: point }, element("code", {}, key), source ? ` from ${source}` : " is not set",
		overridden.length > 0 && `, overriding ${overridden.join(", ")}`);
}

function facts(values) {
	const known = Object.entries(values).filter(([, value]) => value && value.length !== 0);
	return element("dl", {}, known.map(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]));
}

function point({ point, type, chosen, reason, rivals, omittedRivals, absentRivals = [], forecast }, link, links) {
	const outcome = (verb, names, rule) =>
		element("p", {}, `${verb} `, names.length ? links(names) : "nothing", " ", element("span", { className: "tag" }, rule));
	return element("section", { className: "point" },
		element("h4", {}, point, type && element("small", { title: type }, withoutPackages(type))),
		outcome(forecast ? "So far got" : "Got", chosen, reason),
		forecast && (forecast.reason === "unknown"
			? outcome("Would find", forecast.beans, "nothing breaks the tie")
			: outcome("Would get", forecast.beans, forecast.reason)),
		element("ul", {},
			rivals.map((rival) => element("li", {}, "Not ", link(rival.name), `: ${rival.lostBecause}`)),
			omittedRivals > 0 && element("li", {}, `${omittedRivals} more rivals`),
			absentRivals.map((rival) => element("li", {}, withoutPackages(rival.lostBecause)))));
}
