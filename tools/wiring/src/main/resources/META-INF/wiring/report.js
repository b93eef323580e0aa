import { addressOf, targetsOf, withoutPackages } from "./dom.js";
import { explain, explainMiss } from "./explanation.js";
import { createGraph } from "./graph.js";
import { markSelected, showList } from "./list.js";

const [status, main, search, explanation, failure] =
	["status", "report", "search", "explanation", "failure"].map((id) => document.getElementById(id));

// "lookFurther" asks the application what could have given a name or type that is no bean's.
export function showReport(report, lookFurther) {
	const { beans, absent } = report;
	const byName = new Map(beans.map((bean) => [bean.name, bean]));
	main.hidden = false;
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
		const answers = (entry) => entry.name === name || isCalled(entry.type, name);
		const show = (absences) => explanation.replaceChildren(...explainMiss(name, beans.filter(answers), absences, byName));
		show(absent.filter(answers));
		const further = await lookFurther(name).catch(() => []);
		if (further?.length && wanted() === name) {
			show(further);
		}
	};
	const select = () => {
		const name = wanted();
		const bean = byName.get(name) ?? beans.find((each) => each.aliases.includes(name));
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
	search.addEventListener("input", list);
	search.addEventListener("keydown", (event) => {
		if (event.key === "Enter" && search.value.trim()) {
			location.hash = document.querySelector("#beans a")?.hash ?? addressOf(search.value.trim());
		}
	});
	addEventListener("hashchange", select);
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

function isCalled(type, name) {
	return type === name || withoutPackages(type).split("$").pop() === name;
}
