import { addressOf, targetsOf } from "./dom.js";
import { explain, explainMiss } from "./explanation.js";
import { createGraph } from "./graph.js";
import { markSelected, showList } from "./list.js";

const [status, main, search, explanation, failure, skip] =
	["status", "report", "search", "explanation", "failure", "skip"].map((id) => document.getElementById(id));

// Following the link would replace the address of the bean.
skip.addEventListener("click", (event) => {
	event.preventDefault();
	explanation.focus();
});

export function hideReport() {
	main.hidden = skip.hidden = true;
	onhashchange = null;
	[explanation, document.getElementById("beans")].forEach((part) => part.replaceChildren());
}

// For a name that is no bean's, "lookUp" gives {beansOfType, absent, remark}.
export function showReport(report, lookUp) {
	const { beans, absent } = report;
	const byName = new Map(beans.map((bean) => [bean.name, bean]));
	const named = (name) => byName.get(name) ?? beans.find((each) => each.aliases.includes(name));
	main.hidden = skip.hidden = false;
	failure.hidden = !report.failure;
	failure.textContent = report.failure;
	status.textContent = `${beans.length} beans, ${beans.filter((bean) => bean.own).length} of them the application's own`;
	const drawGraph = createGraph(byName);
	const first = opening(beans, byName).name;
	const wanted = () => new URLSearchParams(location.hash.slice(1)).get("bean") || first;
	const list = () => {
		showList(report, search.value);
		markSelected(wanted());
	};
	const showMiss = async (name) => {
		const show = (found) => explanation.replaceChildren(...explainMiss(name, { beansOfType: [], absent: [], ...found }, byName));
		const leftOut = absent.filter((each) => each.name === name);
		show({ absent: leftOut, remark: "Looking for beans of that type…" });
		const found = await lookUp(name)
			.catch((error) => ({ absent: leftOut, remark: `The search for that type failed: ${error.message}` }));
		if (wanted() === name && !main.hidden) {
			show(found);
		}
	};
	const select = () => {
		const name = wanted();
		const bean = named(name);
		markSelected(bean?.name ?? name);
		drawGraph(bean);
		if (bean) {
			explanation.replaceChildren(...explain(bean, absent.filter((each) => each.name === bean.name), byName));
		} else {
			showMiss(name);
		}
		explanation.scrollTop = 0;
		scrollTo(0, 0);
	};
	// As properties, these replace the handlers of an earlier sign-in.
	search.oninput = list;
	search.onkeydown = (event) => {
		const query = search.value.trim();
		if (event.key === "Enter" && query) {
			const exact = named(query) || absent.some((each) => each.name === query);
			location.hash = (!exact && document.querySelector("#beans a")?.hash) || addressOf(query);
		}
	};
	onhashchange = select;
	list();
	select();
}

// The best first sight is a choice between the application's own beans.
function opening(beans, byName) {
	const own = beans.filter((bean) => bean.own && bean.created);
	const isOwn = (name) => byName.get(name)?.own;
	const withPoint = (test) => own.find((bean) => bean.injections.some((point) => targetsOf(point).some(isOwn) && test(point)));
	return withPoint((point) => point.rivals.some((rival) => isOwn(rival.name)))
		?? withPoint((point) => point.absentRivals?.length) ?? withPoint(() => true) ?? own[0] ?? beans.find((bean) => !bean.abstract);
}
