import { withoutPackages } from "./dom.js";
import { hideReport, showReport } from "./report.js";

const [status, form, signOutButton] = ["status", "sign-in", "sign-out"].map((id) => document.getElementById(id));

// Paths are relative to the application's root, which need not be the server's.
const inApplication = (path) => path.replace(/^\/+/, "");

let settings;

// The token and its id, while someone is signed in through the form.
let session;

function request(path, method = "GET") {
	return fetch(inApplication(path), {
		method,
		headers: { Accept: "application/json", ...(session && { Authorization: `Bearer ${session.token}` }) },
		// With a form of our own, omitting credentials keeps the browser's password dialog away.
		credentials: settings.tokenPath ? "omit" : "same-origin",
	});
}

async function load() {
	status.textContent = "Reading the report…";
	const response = await request(settings.endpoint);
	if (response.ok) {
		const report = await response.json();
		form.hidden = true;
		signOutButton.hidden = !session;
		showReport(report, askApplication);
	} else if (response.status === 403) {
		await signOut("This account may not read the wiring.");
	} else if (response.status === 401) {
		askForSignIn(session ? "That token was refused." : "The report needs you to sign in.");
	} else {
		status.textContent = `${settings.endpoint} answered ${response.status}.`;
	}
}

async function askApplication(name) {
	const response = await request(`${settings.endpoint}/${encodeURIComponent(name)}`);
	if (response.status === 401) {
		askForSignIn(`Your sign-in has ended. Sign in again${settings.tokenPath ? "" : ", and reload this page"}.`);
	}
	const found = response.status === 404 && await response.json();
	if (!found.beansOfType) {
		throw new Error(`the application answered ${response.status}.`);
	}
	const known = found.beansOfType.length || found.absent.length;
	return { ...found, remark: !known && "Nothing of that name or type was left out, either. Try the search." };
}

function searchFile({ beans, beanTypes, absent, absentTypes }, name) {
	const spellings = (type) => [type, withoutPackages(type), type.split(/[.$]/).pop()];
	const dotted = (text) => text.replaceAll("$", ".");
	const has = (types) => types.flatMap(spellings).map(dotted).includes(dotted(name));
	return {
		beansOfType: beans.filter((bean, index) => has(beanTypes[index])).map((bean) => bean.name),
		absent: absent.filter((each, index) => each.name === name || has(absentTypes[index])),
		remark: "This file does not list classes that have no stereotype. The command why looks for those too.",
	};
}

async function signIn() {
	const bytes = new TextEncoder().encode(`${form.username.value.trim()}:${form.password.value}`);
	form.password.value = "";
	status.textContent = "Signing in…";
	const response = await fetch(inApplication(settings.tokenPath), {
		method: "POST",
		headers: { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` },
		credentials: "omit",
	});
	if (response.ok) {
		session = await response.json();
		await load();
	} else {
		status.textContent = refusal(response);
	}
}

function refusal(response) {
	if (response.status === 429) {
		const minutes = Math.ceil(response.headers.get("Retry-After") / 60);
		return `Too many attempts to sign in. Try again ${minutes ? `in ${minutes} minute${minutes > 1 ? "s" : ""}` : "later"}.`;
	}
	return response.status === 401 ? "Wrong username or password." : `Signing in failed with ${response.status}.`;
}

function useToken() {
	session = { token: form.token.value.trim() };
	form.token.value = "";
	return load();
}

async function signOut(message) {
	const revoking = session?.id && request(`${settings.tokenPath}/${encodeURIComponent(session.id)}`, "DELETE");
	askForSignIn(message);
	// A 401 means that the token had ended already.
	if (revoking && !await revoking.then((response) => response.ok || response.status === 401, () => false)) {
		status.textContent = `${message} The token could not be revoked, and is valid until it expires.`;
	}
}

function askForSignIn(message) {
	session = undefined;
	hideReport();
	signOutButton.hidden = true;
	form.hidden = !settings.tokenPath;
	status.textContent = message;
}

// The token path is on the application's port, which a page on the management port may not call.
function prepareForm() {
	document.getElementById("token-path").textContent = settings.tokenPath;
	document.getElementById(settings.onManagementPort ? "by-password" : "by-token").remove();
	form.addEventListener("submit", (event) => {
		event.preventDefault();
		(settings.onManagementPort ? useToken() : signIn()).catch(showFailure);
	});
	signOutButton.addEventListener("click", () => signOut("You are signed out."));
}

function showFailure(error) {
	status.textContent = `The report could not be read: ${error.message}`;
}

async function start() {
	const embedded = document.getElementById("data");
	if (embedded) {
		const report = JSON.parse(embedded.textContent);
		showReport(report, async (name) => searchFile(report, name));
		return;
	}
	settings = await (await fetch("wiring/settings.json")).json();
	if (settings.endpoint) {
		prepareForm();
		await load();
	} else {
		status.textContent = "The actuator has a port of its own. Open /wiring on that port.";
	}
}

start().catch(showFailure);
