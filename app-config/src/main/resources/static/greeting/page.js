import * as api from "./api.js";

const PAGE_SIZE = 10;
const WATCH_MILLIS = 1000;

const byId = (id) => document.getElementById(id);

// The cursors that led to the page on show; empty for the newest page.
let trail = [];
let next = null;
let watch;
let latestRefresh = 0;
// The greeting that has had no answer yet. Sent again, it keeps its key and is stored once.
let unanswered = null;

function show(signedIn) {
	byId("sign-in").hidden = signedIn;
	byId("workspace").hidden = !signedIn;
	byId("sign-out").hidden = !signedIn;
	byId(signedIn ? "name" : "username").focus();
}

function leave() {
	api.forgetSession();
	clearTimeout(watch);
	latestRefresh++;
	trail = [];
	byId("history").replaceChildren();
	show(false);
}

async function enter() {
	show(true);
	const channels = await api.read("channels");
	byId("channel").replaceChildren(new Option("Default", ""), ...channels.map((name) => new Option(name)));
	await refresh();
}

async function attempt(action) {
	try {
		await action();
	}
	catch (problem) {
		if (problem.status === 401 && api.isSignedIn()) {
			leave();
		}
		byId("problem").textContent = problem.message;
	}
}

function on(element, type, action) {
	element.addEventListener(type, (event) => {
		event.preventDefault();
		byId("problem").textContent = "";
		attempt(action);
	});
}

async function refresh() {
	const ticket = ++latestRefresh;
	const cursor = trail.length > 0 ? `&cursor=${encodeURIComponent(trail.at(-1))}` : "";
	clearTimeout(watch);
	try {
		const page = await api.read(`greetings?limit=${PAGE_SIZE}${cursor}`);
		if (ticket === latestRefresh) {
			showPage(page);
		}
	}
	finally {
		// Also after a failure, so that watching outlasts a restart of the server.
		if (ticket === latestRefresh && byId("history").querySelector("[data-status=PENDING]")) {
			watch = setTimeout(() => attempt(refresh), WATCH_MILLIS);
		}
	}
}

function showPage(page) {
	const list = byId("history");
	const hadFocus = document.activeElement;
	const rows = page.items.map((greeting) => fill(byId(greeting.id) ?? newRow(greeting), greeting));
	// Rows that stay are left in place, and with them the keyboard's focus.
	if (rows.length !== list.children.length || rows.some((row, index) => row !== list.children[index])) {
		list.replaceChildren(...rows);
	}
	next = page.next;
	byId("empty").hidden = rows.length > 0;
	byId("newer").disabled = trail.length === 0;
	byId("older").disabled = next === null;
	if (hadFocus.disabled || hadFocus.hidden || !hadFocus.isConnected) {
		byId("history-title").focus();
	}
}

// Users' text reaches the page only through textContent and attributes, never as markup.
function newRow(greeting) {
	const row = byId("greeting").content.firstElementChild.cloneNode(true);
	row.id = greeting.id;
	row.querySelector(".name").textContent = greeting.name;
	const retry = row.querySelector(".retry");
	retry.setAttribute("aria-label", `Retry ${greeting.name}`);
	on(retry, "click", async () => {
		await api.call(`greetings/${greeting.id}/retry`, { method: "POST" });
		await refresh();
	});
	return row;
}

function fill(row, greeting) {
	const status = greeting.status.toLowerCase();
	if (row.dataset.status !== undefined && row.dataset.status !== greeting.status) {
		byId("announcement").textContent = `${greeting.name}: ${status}`;
	}
	const attempts = `${greeting.attempts} ${greeting.attempts === 1 ? "attempt" : "attempts"}`;
	const created = new Date(greeting.createdAt).toLocaleString();
	row.dataset.status = greeting.status;
	row.querySelector(".status").textContent = status;
	row.querySelector(".details").textContent = `${greeting.channel} · ${attempts} · ${created}`;
	row.querySelector(".reason").textContent = greeting.failureReason ?? "";
	row.querySelector(".retry").hidden = greeting.status !== "FAILED";
	return row;
}

async function sendGreeting() {
	const body = JSON.stringify({ name: byId("name").value, channel: byId("channel").value || undefined });
	if (unanswered?.body !== body) {
		unanswered = { body, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
	}
	const headers = { "Content-Type": "application/json", "Idempotency-Key": unanswered.key };
	await api.call("greetings", { method: "POST", headers, body });
	unanswered = null;
	byId("name").value = "";
	byId("announcement").textContent = "Greeting sent";
	trail = [];
	await refresh();
}

async function download(format) {
	const content = await (await api.call(`greetings/export?format=${format}`)).blob();
	// Spreadsheets read a CSV file as UTF-8 only if it starts with a byte-order mark.
	const file = new Blob(format === "csv" ? ["\uFEFF", content] : [content], { type: content.type });
	const link = Object.assign(document.createElement("a"), {
		href: URL.createObjectURL(file),
		download: `greetings.${format}`
	});
	link.click();
	URL.revokeObjectURL(link.href);
}

on(byId("sign-in"), "submit", async () => {
	await api.signIn(byId("username").value.trim(), byId("password").value);
	byId("sign-in").reset();
	await enter();
});
on(byId("sign-out"), "click", () => api.revokeToken().finally(leave));
on(byId("send"), "submit", sendGreeting);
on(byId("older"), "click", () => {
	// A second click before the page has arrived must not add the same cursor again.
	if (trail.at(-1) !== next) {
		trail.push(next);
	}
	return refresh();
});
on(byId("newer"), "click", () => {
	trail.pop();
	return refresh();
});
for (const button of document.querySelectorAll("[data-export]")) {
	on(button, "click", () => download(button.dataset.export));
}

attempt(api.isSignedIn() ? enter : leave);
