import { explain } from "./explanation.js";
import { createGraph } from "./graph.js";
import { markSelected, showList } from "./list.js";

const [status, form, report, search] = ["status", "sign-in", "report", "search"].map((id) => document.getElementById(id));

// Paths are relative to the application's root, which need not be the server's.
const inApplication = (path) => path.replace(/^\/+/, "");

async function load(settings, token) {
	// With a form of our own, omitting credentials keeps the browser's password dialog away.
	const response = await fetch(inApplication(settings.endpoint), {
		headers: { Accept: "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
		credentials: settings.tokenPath ? "omit" : "same-origin",
	});
	if (response.ok) {
		show((await response.json()).beans);
	} else if (response.status === 401 || response.status === 403) {
		form.hidden = !settings.tokenPath;
		status.textContent =
			response.status === 403 ? "This account may not read the wiring." : "The report needs you to sign in.";
	} else {
		status.textContent = `${settings.endpoint} answered ${response.status}.`;
	}
}

async function signIn(settings) {
	const bytes = new TextEncoder().encode(`${form.username.value}:${form.password.value}`);
	form.password.value = "";
	const response = await fetch(inApplication(settings.tokenPath), {
		method: "POST",
		headers: { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` },
		credentials: "omit",
	});
	if (response.ok) {
		await load(settings, (await response.json()).token);
	} else {
		status.textContent =
			response.status === 401 ? "Wrong username or password." : `Signing in failed with ${response.status}.`;
	}
}

function show(beans) {
	const byName = new Map(beans.map((bean) => [bean.name, bean]));
	const own = beans.filter((bean) => bean.own);
	form.hidden = true;
	report.hidden = false;
	status.textContent = `${beans.length} beans, ${own.length} of them the application's own`;
	const drawGraph = createGraph(byName);
	const first = own.find((bean) => bean.injections.length) ?? beans[0];
	const selected = () => byName.get(new URLSearchParams(location.hash.slice(1)).get("bean")) ?? first;
	const list = () => {
		showList(beans, search.value);
		markSelected(selected().name);
	};
	const select = () => {
		markSelected(selected().name);
		drawGraph(selected());
		document.getElementById("explanation").replaceChildren(...explain(selected(), byName));
	};
	search.addEventListener("input", list);
	search.addEventListener("keydown", (event) => {
		if (event.key === "Enter") {
			document.querySelector("#beans a")?.click();
		}
	});
	addEventListener("hashchange", select);
	list();
	select();
}

function showFailure(error) {
	status.textContent = `The report could not be read: ${error.message}`;
}

async function start() {
	const settings = await (await fetch("wiring/settings.json")).json();
	form.addEventListener("submit", (event) => {
		event.preventDefault();
		signIn(settings).catch(showFailure);
	});
	await load(settings);
}

start().catch(showFailure);
