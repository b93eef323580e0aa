import { addressOf, targetsOf, withoutPackages } from "./dom.js";

const MAX_PER_COLUMN = 14;
const COLUMN_WIDTH = 215;
const ROW_HEIGHT = 48;

const style = [
	{
		selector: "node",
		style: {
			label: "data(label)", shape: "round-rectangle", width: 180, height: 32, "font-size": 12,
			"text-wrap": "ellipsis", "text-max-width": 168,
			"text-valign": "center", color: "#1c2420", "background-color": "#eef0ef",
			"border-width": 1, "border-color": "#9aa5a0",
		},
	},
	{ selector: "node.own", style: { "background-color": "#dff1e7", "border-color": "#1f6b4a" } },
	{ selector: "node.lost", style: { "background-color": "#ffffff", "border-color": "#a8432a", "border-style": "dashed" } },
	{ selector: "node.selected", style: { "background-color": "#1f6b4a", color: "#ffffff" } },
	{
		selector: "edge",
		style: {
			width: 1.5, "curve-style": "taxi", "taxi-direction": "rightward", "taxi-turn": 12, "taxi-turn-min-distance": 4,
			"target-arrow-shape": "triangle", "line-color": "#5d6a64", "target-arrow-color": "#5d6a64",
		},
	},
	{ selector: "edge.lost", style: { "line-style": "dashed", "line-color": "#a8432a", "target-arrow-shape": "none" } },
];

// Only the neighbours of one bean are drawn, so the size of the application does not matter.
export function createGraph(byName) {
	const container = document.getElementById("graph");
	const graph = cytoscape({ container, style, maxZoom: 1.3, minZoom: 0.2, autoungrabify: true });
	graph.on("tap", "node", (event) => {
		if (byName.has(event.target.data("name"))) {
			location.hash = addressOf(event.target.data("name"));
		}
	});
	graph.on("resize", () => graph.fit(undefined, 16));
	return (bean) => {
		container.parentElement.classList.toggle("empty", !bean);
		if (!bean) {
			return;
		}
		const { elements, leftOut } = neighbourhood(bean, byName);
		graph.elements().remove();
		graph.add(elements);
		graph.resize();
		graph.fit(undefined, 16);
		container.ariaLabel = `${bean.name} and ${graph.nodes().length - 1} beans around it`;
		document.getElementById("legend").textContent =
			"Arrows point to what a bean is given. Dashed beans lost. Green beans are the application's own." +
			(leftOut ? ` ${leftOut} more are not drawn.` : "");
	};
}

function neighbourhood(bean, byName) {
	const givenTo = (name) => byName.get(name)?.injections.flatMap(targetsOf) ?? [];
	const given = givenTo(bean.name);
	const lost = bean.injections.flatMap((point) => point.rivals.map((rival) => rival.name)).filter((name) => !given.includes(name));
	const nodes = new Map();
	let leftOut = 0;
	const addColumn = (column, names) => {
		const fresh = [...new Set(names)].filter((name) => !nodes.has(name));
		const drawn = fresh.slice(0, MAX_PER_COLUMN);
		leftOut += fresh.length - drawn.length;
		drawn.forEach((name, row) => nodes.set(name, {
			data: { id: `n${nodes.size}`, name, label: withoutPackages(name) },
			position: { x: column * COLUMN_WIDTH, y: (row - (drawn.length - 1) / 2) * ROW_HEIGHT },
			classes: [name === bean.name && "selected", byName.get(name)?.own && "own", lost.includes(name) && "lost"].filter(Boolean),
		}));
		return drawn;
	};
	addColumn(0, [bean.name]);
	const supports = addColumn(1, [...given, ...lost]).filter((name) => !lost.includes(name));
	const users = addColumn(-1, bean.usedBy);
	// Three columns stay readable, so the supports' own supports take the place of missing users.
	const further = users.length ? [] : addColumn(2, supports.flatMap(givenTo));
	const edges = (from, names, classes) => [...new Set(names)]
		.filter((name) => nodes.has(name) && nodes.has(from))
		.map((name) => ({ data: { source: nodes.get(from).data.id, target: nodes.get(name).data.id }, classes }));
	return {
		leftOut,
		elements: [
			...nodes.values(),
			...edges(bean.name, lost, "lost"),
			...edges(bean.name, given),
			...bean.usedBy.flatMap((user) => edges(user, [bean.name])),
			...supports.flatMap((name) => edges(name, givenTo(name).filter((each) => further.includes(each)))),
		],
	};
}
