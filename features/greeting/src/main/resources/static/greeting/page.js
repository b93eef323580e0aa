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
// The keys of greetings that have had no answer yet. Sent again, each keeps its key and is stored once.
const unanswered = new Map();
let sendsUnderWay = 0;
// The id of the greeting whose retry is being reported. A filter may hide its row meanwhile.
let retried = null;

function show(signedIn) {
	byId("entrance").hidden = signedIn;
	byId("workspace").hidden = !signedIn;
	byId("session").hidden = !signedIn;
	byId("who").textContent = api.username() ? `as ${api.username()}` : "with a token";
	// part accounts
	byId("change-password").hidden = !api.username();
	byId("own-username").defaultValue = api.username();
	// end accounts
	byId(signedIn ? "workspace" : "entrance").querySelector("input").focus();
}

function leave() {
	api.forgetSession();
	clearTimeout(watch);
	latestRefresh++;
	trail = [];
	unanswered.clear();
	retried = null;
	byId("history").replaceChildren();
	byId("channel").replaceChildren();
	byId("status").value = "";
	byId("workspace").querySelectorAll("[role=status]").forEach((note) => note.replaceChildren());
	byId("workspace").querySelectorAll("form").forEach((form) => form.reset());
	show(false);
}

function enter() {
	show(true);
	return refresh();
}

// The card is null for what the page has tried by itself.
function report(failure, card, unsure) {
	const ended = failure.status === 401 && api.isSignedIn();
	if (ended) {
		leave();
	}
	if (!api.isSignedIn()) {
		const message = ended ? "You are not signed in any more. Sign in again." : failure.message;
		problem.show(message, byId("entrance").querySelector(".card"), false);
		return;
	}
	// Only an answer can show that the server is back.
	if (card === null || failure.isOutage) {
		refreshSoon();
	}
	if (card !== null) {
		problem.show(failure.isOutage && unsure ? `${failure.message} ${unsure}` : failure.message, card, false);
	}
	// What the user has tried matters more.
	else if (problem.isEmpty() || problem.isPassing()) {
		problem.show(failure.message, byId("history").closest(".card"), true);
	}
}

// An action that changes something says what is left in doubt if it gets no answer.
function on(element, type, action, doubt = () => "") {
	element.addEventListener(type, async (event) => {
		event.preventDefault();
		const card = element.closest(".card") ?? byId("send");
		const unsure = doubt();
		problem.clear();
		try {
			await action();
		}
		catch (failure) {
			report(failure, card, unsure);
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
		await followRetry();
		const page = await api.read(`greetings?${query}`);
		if (ticket === latestRefresh) {
			showPage(page);
		}
	}
	catch (failure) {
		if (ticket === latestRefresh) {
			report(failure, null);
		}
	}
}

async function loadChannels() {
	if (byId("channel").length === 0) {
		const channels = await api.read("channels");
		byId("channel").replaceChildren(new Option("Default", ""), ...channels.map((name) => new Option(name)));
	}
}

async function followRetry() {
	if (retried !== null) {
		const greeting = await api.read(`greetings/${retried}`).catch(() => null);
		const outcomes = { PENDING: "is being retried", DELIVERED: "has been delivered", FAILED: "has failed again" };
		byId("retried").textContent = greeting ? `The greeting for ${greeting.name} ${outcomes[greeting.status]}.` : "";
		if (greeting?.status !== "PENDING") {
			retried = null;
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
	byId("empty").textContent = byId("status").value || trail.length > 0 ? "No such greetings." : "No greetings yet.";
	byId("newer").disabled = trail.length === 0;
	byId("older").disabled = next === null;
	if (hadFocus.disabled || hadFocus.hidden || !hadFocus.isConnected) {
		byId("history-title").focus({ preventScroll: true });
	}
	if (problem.isPassing()) {
		problem.clear();
	}
	// Under a filter, a greeting that is not on show may come into view.
	if (byId("status").value || retried !== null || page.items.some((greeting) => greeting.status === "PENDING")) {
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
	on(retry, "click", () => retryGreeting(row), () => `The greeting for ${greeting.name} may not have been retried.`);
	const remove = row.querySelector(".delete");
	remove.setAttribute("aria-label", `Delete ${greeting.name}`);
	on(remove, "click", async () => {
		if (confirm(`Delete the greeting for ${greeting.name}?`)) {
			await api.call(`greetings/${greeting.id}`, { method: "DELETE" }).finally(refresh);
			byId("announcement").textContent = "Greeting deleted";
		}
	}, () => `The greeting for ${greeting.name} may not have been deleted.`);
	return row;
}

async function retryGreeting(row) {
	const shownAttempts = Number(row.dataset.attempts);
	try {
		await api.call(`greetings/${row.id}/retry`, { method: "POST" }).catch(async (failure) => {
			// A refusal is no error if an earlier click, or someone else, has done it.
			const now = failure.status === 409 ? await api.read(`greetings/${row.id}`) : null;
			if (now === null || (now.status === "FAILED" && now.attempts === shownAttempts)) {
				throw failure;
			}
		});
		retried = row.id;
	}
	finally {
		await refresh();
	}
}

function fill(row, greeting) {
	const status = greeting.status.toLowerCase();
	if (row.dataset.status !== undefined && row.dataset.status !== greeting.status) {
		byId("announcement").textContent = `${greeting.name}: ${status}`;
	}
	// A reason counts only the attempts since the latest retry.
	const attempts = greeting.attempts === 1 ? "1 attempt" : `${greeting.attempts} attempts in all`;
	const created = new Date(greeting.createdAt).toLocaleString();
	row.dataset.status = greeting.status;
	row.dataset.attempts = greeting.attempts;
	row.querySelector(".status").textContent = status;
	row.querySelector(".details").textContent = [greeting.owner, greeting.channel, attempts, created].join(" · ");
	row.querySelector(".reason").textContent = greeting.failureReason ?? "";
	row.querySelector(".retry").hidden = greeting.status !== "FAILED";
	return row;
}

async function sendGreeting() {
	const name = byId("name").value;
	const body = JSON.stringify({ name, channel: byId("channel").value || undefined });
	const key = unanswered.get(body) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
	// The field is free for the next name at once, and gets this one back only if it is still free.
	byId("name").value = "";
	countSends(1);
	try {
		const headers = { "Content-Type": "application/json", "Idempotency-Key": key };
		await api.call("greetings", { method: "POST", headers, body });
		unanswered.delete(body);
	}
	catch (failure) {
		unanswered.set(body, key);
		byId("name").value ||= name;
		throw failure;
	}
	finally {
		countSends(-1);
	}
	byId("announcement").textContent = "Greeting sent";
	byId("status").value = "";
	trail = [];
	await refresh();
}

function countSends(change) {
	sendsUnderWay += change;
	byId("sending").textContent = sendsUnderWay > 0 ? "Sending…" : "";
}

async function turnPage() {
	await refresh();
	byId("history-title").scrollIntoView();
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

// part accounts
on(byId("sign-in"), "submit", async () => {
	await api.signIn(byId("username").value.trim(), byId("password").value);
	byId("sign-in").reset();
	await enter();
});
on(byId("change-password"), "submit", async () => {
	byId("password-changed").textContent = "";
	// Until there is a new token, a refresh would be refused, and sign the user out.
	clearTimeout(watch);
	latestRefresh++;
	await api.changePassword(byId("current-password").value, byId("new-password").value).finally(refreshSoon);
	byId("change-password").reset();
	byId("password-changed").textContent = "Your password is changed, and you are signed out everywhere else.";
});
// end accounts
on(byId("use-token"), "submit", async () => {
	api.useToken(byId("token").value.trim());
	byId("use-token").reset();
	await api.call("channels").catch((failure) => {
		api.forgetSession();
		throw failure;
	});
	await enter();
});
on(byId("sign-out"), "click", () => api.revokeToken().finally(leave));
on(byId("send"), "submit", sendGreeting, () => `The greeting for ${byId("name").value} may not have been sent.`);
on(byId("status"), "change", () => {
	trail = [];
	return refresh();
});
on(byId("older"), "click", () => {
	// A second click before the page has arrived must not add the same cursor again.
	if (trail.at(-1) !== next) {
		trail.push(next);
	}
	return turnPage();
});
on(byId("newer"), "click", () => {
	trail.pop();
	return turnPage();
});
for (const button of document.querySelectorAll("[data-export]")) {
	on(button, "click", () => download(button.dataset.export));
}

if (api.isSignedIn()) {
	enter();
}
else {
	leave();
}
