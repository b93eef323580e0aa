import { showReport } from "./report.js";

const [status, form] = ["status", "sign-in"].map((id) => document.getElementById(id));

// Paths are relative to the application's root, which need not be the server's.
const inApplication = (path) => path.replace(/^\/+/, "");

async function load(settings, token) {
	// With a form of our own, omitting credentials keeps the browser's password dialog away.
	const get = (path) => fetch(inApplication(settings.endpoint) + path, {
		headers: { Accept: "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
		credentials: settings.tokenPath ? "omit" : "same-origin",
	});
	const response = await get("");
	if (response.ok) {
		form.hidden = true;
		showReport(await response.json(), async (name) => (await (await get(`/${encodeURIComponent(name)}`)).json()).absent);
	} else if (response.status === 403) {
		status.textContent = "This account may not read the wiring.";
	} else if (response.status === 401) {
		form.hidden = !settings.tokenPath;
		status.textContent = token ? "That token was refused." : "The report needs you to sign in.";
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

// The token path is on the application's port, which a page on the management port may not call.
function prepareForm(settings) {
	document.getElementById("token-path").textContent = settings.tokenPath;
	document.getElementById(settings.onManagementPort ? "by-password" : "by-token").remove();
	form.addEventListener("submit", (event) => {
		event.preventDefault();
		(settings.onManagementPort ? load(settings, form.token.value.trim()) : signIn(settings)).catch(showFailure);
	});
}

function showFailure(error) {
	status.textContent = `The report could not be read: ${error.message}`;
}

async function start() {
	const embedded = document.getElementById("data");
	if (embedded) {
		showReport(JSON.parse(embedded.textContent), async () => []);
		return;
	}
	const settings = await (await fetch("wiring/settings.json")).json();
	if (settings.endpoint) {
		prepareForm(settings);
		await load(settings);
	} else {
		status.textContent = "The actuator has a port of its own. Open /wiring on that port.";
	}
}

start().catch(showFailure);
