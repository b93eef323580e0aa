import * as api from "./api.js";
import * as problem from "./problem.js";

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
	byId("session").hidden = !signedIn;
	byId("who").textContent = api.username();
	byId("own-username").defaultValue = api.username() ?? "";
	byId(signedIn ? "name" : "username").focus();
}

function leave() {
	api.forgetSession();
	clearTimeout(watch);
	latestRefresh++;
	trail = [];
	unanswered = null;
	byId("history").replaceChildren();
	byId("channel").replaceChildren();
	byId("status").value = "";
	byId("password-changed").textContent = "";
	byId("workspace").querySelectorAll("form").forEach((form) => form.reset());
	show(false);
}

function enter() {
	show(true);
	return refresh();
}

function report(failure, card, passing) {
	if (failure.status === 401 && api.isSignedIn()) {
		leave();
	}
	if (!api.isSignedIn()) {
		problem.show(failure.message, byId("sign-in"), false);
		return;
	}
	// Only an answer can show that the server is back.
	if (passing) {
		refreshSoon();
	}
	// What the user has just tried matters more than what the page tried by itself.
	if (card !== null || !problem.isPassing()) {
		problem.show(failure.message, card ?? byId("history").closest(".card"), passing);
	}
}

function on(element, type, action) {
	element.addEventListener(type, async (event) => {
		event.preventDefault();
		const card = element.closest(".card");
		problem.clear();
		try {
			await action();
		}
		catch (failure) {
			report(failure, card, failure.isOutage);
			problem.reveal();
		}
	});
}

function refreshSoon() {
	clearTimeout(watch);
	watch = setTimeout(refresh, WATCH_MILLIS);
}

async function refresh() {
	const ticket = ++latestRefresh;
	const query = new URLSearchParams({ limit: PAGE_SIZE, status: byId("status").value });
	if (trail.length > 0) {
		query.set("cursor", trail.at(-1));
	}
	clearTimeout(watch);
	try {
		await loadChannels();
		const page = await api.read(`greetings?${query}`);
		if (ticket === latestRefresh) {
			showPage(page);
		}
	}
	catch (failure) {
		if (ticket === latestRefresh) {
			report(failure, null, true);
		}
	}
}

async function loadChannels() {
	if (byId("channel").length === 0) {
		const channels = await api.read("channels");
		byId("channel").replaceChildren(new Option("Default", ""), ...channels.map((name) => new Option(name)));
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
	byId("empty").textContent = byId("status").value || trail.length > 0 ? "No such greetings." : "No greetings yet.";
	byId("newer").disabled = trail.length === 0;
	byId("older").disabled = next === null;
	if (hadFocus.disabled || hadFocus.hidden || !hadFocus.isConnected) {
		byId("history-title").focus({ preventScroll: true });
	}
	if (problem.isPassing()) {
		problem.clear();
	}
	if (page.items.some((greeting) => greeting.status === "PENDING")) {
		refreshSoon();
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
	const remove = row.querySelector(".delete");
	remove.setAttribute("aria-label", `Delete ${greeting.name}`);
	on(remove, "click", async () => {
		if (confirm(`Delete the greeting for ${greeting.name}?`)) {
			await api.call(`greetings/${greeting.id}`, { method: "DELETE" }).finally(refresh);
			byId("announcement").textContent = "Greeting deleted";
		}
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
	row.querySelector(".details").textContent = [greeting.owner, greeting.channel, attempts, created].join(" · ");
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
	byId("status").value = "";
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
on(byId("change-password"), "submit", async () => {
	byId("password-changed").textContent = "";
	// Until there is a new token, a refresh would be refused, and sign the user out.
	clearTimeout(watch);
	latestRefresh++;
	await api.changePassword(byId("current-password").value, byId("new-password").value).finally(refreshSoon);
	byId("change-password").reset();
	byId("password-changed").textContent = "Your password is changed, and you are signed out everywhere else.";
});
on(byId("status"), "change", () => {
	trail = [];
	return refresh();
});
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

if (api.username()) {
	enter();
}
else {
	leave();
}
