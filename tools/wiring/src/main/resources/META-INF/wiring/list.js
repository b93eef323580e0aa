import { addressOf, element, withoutPackages } from "./dom.js";

const container = document.getElementById("beans");
const links = new Map();

// The report arrives sorted by group, tier and name.
export function showList(beans, query) {
	const words = query.toLowerCase().split(/\s+/);
	const found = beans.filter((bean) => {
		const text = [bean.name, bean.type, bean.declaredType, bean.group, ...bean.aliases].join(" ").toLowerCase();
		return words.every((word) => text.includes(word));
	});
	links.clear();
	container.replaceChildren(
		section("Application", found.filter((bean) => bean.own), true),
		section("Framework", found.filter((bean) => !bean.own), query !== ""),
	);
}

export function markSelected(name) {
	container.querySelector("[aria-current]")?.removeAttribute("aria-current");
	const link = links.get(name);
	if (link) {
		link.setAttribute("aria-current", "true");
		link.closest("details").open = true;
		link.scrollIntoView({ block: "nearest" });
	}
}

function section(title, beans, open) {
	const groups = new Map(beans.map((bean) => [bean.group, []]));
	beans.forEach((bean) => groups.get(bean.group).push(row(bean)));
	return element("details", { open },
		element("summary", {}, `${title} (${beans.length})`),
		[...groups].map(([group, rows]) =>
			element("section", {}, element("h3", { title: group }, withoutPackages(group)), rows)));
}

function row(bean) {
	const link = element("a", { href: addressOf(bean.name), title: bean.name, className: `tier-${bean.tier}` },
		element("span", {}, withoutPackages(bean.name)),
		element("small", {}, `tier ${bean.tier}`));
	links.set(bean.name, link);
	return link;
}
