import { addressOf, element, withoutPackages } from "./dom.js";

const container = document.getElementById("beans");
const links = new Map();

// The report arrives sorted by group, tier and name.
export function showList({ beans, absent }, query) {
	const words = query.toLowerCase().split(/\s+/);
	const matches = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
	const found = beans
		.filter((bean) => matches(bean.name, bean.type, bean.declaredType, bean.group, ...bean.aliases))
		.map(({ name, group, own, tier }) => ({ name, group, own, note: `tier ${tier}` }));
	// A framework leaves out hundreds of definitions, so those wait for a search.
	const leftOut = absent
		.filter((each) => (each.own || query !== "") && matches(each.name, each.type, each.source))
		.map(({ name, source }) => ({ name, group: source.replace(/[#:]\w+$/, "") }));
	links.clear();
	container.replaceChildren(
		section("Application", found.filter((bean) => bean.own), true),
		section("Framework", found.filter((bean) => !bean.own), query !== ""),
		section("Left out", leftOut, query !== ""),
	);
}

export function markSelected(name) {
	container.querySelector("[aria-current]")?.removeAttribute("aria-current");
	const link = links.get(name);
	if (link) {
		link.setAttribute("aria-current", "true");
		link.closest("details").open = true;
		// scrollIntoView would also move the page, away from the explanation.
		const offset = link.offsetTop - container.scrollTop;
		if (offset < 0 || offset + link.offsetHeight > container.clientHeight) {
			container.scrollTop = link.offsetTop - container.clientHeight / 2;
		}
	}
}

function section(title, entries, open) {
	const groups = new Map(entries.map((entry) => [entry.group, []]));
	entries.forEach((entry) => groups.get(entry.group).push(row(entry)));
	return element("details", { open },
		element("summary", {}, `${title} (${entries.length})`),
		[...groups].map(([group, rows]) => element("section", {}, element("h3", { title: group }, wrapped(group)), rows)));
}

function row({ name, note }) {
	const link = element("a", { href: addressOf(name), title: name }, element("span", {}, wrapped(name)), element("small", {}, note));
	links.set(name, links.get(name) ?? link);
	return link;
}

// Long names differ at their ends, so they break between their parts and are never cut.
function wrapped(name) {
	return withoutPackages(name).split(/(?<=[.$/])|(?<=[a-z])(?=[A-Z])/).map((piece) => [piece, element("wbr", {})]);
}
