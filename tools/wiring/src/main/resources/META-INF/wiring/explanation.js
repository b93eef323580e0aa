import { addressOf, element, withoutPackages } from "./dom.js";

export function explain(bean, byName) {
	const link = (name) =>
		byName.has(name) ? element("a", { href: addressOf(name), title: name }, withoutPackages(name)) : name;
	const links = (names) => names.map((name, index) => [index > 0 && ", ", link(name)]);
	return [
		element("h2", {}, bean.name),
		element("p", { className: "type" }, bean.type),
		element("p", {}, traits(bean).map((trait) => element("span", { className: "tag" }, trait))),
		facts({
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
		element("ol", {}, bean.importChain.map((step) => element("li", { title: step }, withoutPackages(step)))),
		element("h3", {}, bean.injections.length ? "Injection points" : "No injection points"),
		...bean.injections.map((injection) => point(injection, link, links)),
	];
}

function traits(bean) {
	return [
		bean.scope,
		bean.role,
		`tier ${bean.tier}`,
		...["abstract", "lazy", "primary", "fallback"].filter((flag) => bean[flag]),
		bean.configurationProxied && "proxied configuration",
		bean.configurationProxied === false && "unproxied configuration",
		!bean.created && !bean.abstract && "not created yet",
	].filter(Boolean);
}

function facts(values) {
	const known = Object.entries(values).filter(([, value]) => value && value.length !== 0);
	return element("dl", {}, known.map(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]));
}

function point({ point, type, chosen, reason, rivals, omittedRivals, forecast }, link, links) {
	const outcome = (verb, names, rule) =>
		element("p", {}, `${verb} `, names.length ? links(names) : "nothing", " ", element("span", { className: "tag" }, rule));
	return element("section", { className: "point" },
		element("h4", {}, point, type && element("small", { title: type }, withoutPackages(type))),
		outcome(forecast ? "So far got" : "Got", chosen, reason),
		forecast && outcome("Would get", forecast.beans, forecast.reason),
		element("ul", {},
			rivals.map((rival) => element("li", {}, "Not ", link(rival.name), `: ${rival.lostBecause}`)),
			omittedRivals > 0 && element("li", {}, `${omittedRivals} more rivals`)));
}
