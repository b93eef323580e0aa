// The HTTP API as the page uses it. The token lasts as long as the browser's tab.
const SESSION = "session";

export class Problem extends Error {
	constructor(status, detail) {
		super(detail);
		this.status = status;
	}

	// No answer at all, or only a proxy's.
	get isOutage() {
		return [0, 502, 504].includes(this.status);
	}
}

async function send(path, options) {
	let response;
	try {
		// With no credentials of its own, the browser shows no password prompt on a 401.
		response = await fetch(`api/${path}`, { credentials: "omit", ...options });
	}
	catch {
		throw new Problem(0, "The server cannot be reached.");
	}
	if (!response.ok) {
		const problem = await response.json().catch(() => ({}));
		throw new Problem(response.status, problem.detail ?? `The server answered ${response.status}.`);
	}
	return response;
}

const session = () => JSON.parse(sessionStorage.getItem(SESSION));

export const isSignedIn = () => session() !== null;

export const username = () => session()?.username ?? "";

export const forgetSession = () => sessionStorage.removeItem(SESSION);

export function call(path, options = {}) {
	return send(path, { ...options, headers: { ...options.headers, Authorization: `Bearer ${session()?.token}` } });
}

export const read = async (path) => (await call(path)).json();

export const useToken = (token) => sessionStorage.setItem(SESSION, JSON.stringify({ token }));

// part accounts
export async function signIn(username, password) {
	// btoa takes only Latin-1, so it is given the UTF-8 bytes.
	const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
	const response = await send("tokens", { method: "POST", headers: { Authorization: `Basic ${basic}` } });
	sessionStorage.setItem(SESSION, JSON.stringify({ ...await response.json(), username: username.toLowerCase() }));
}

export async function changePassword(currentPassword, password) {
	const name = username();
	// The API takes an admin's word for the current password. A sign-in does not.
	await signIn(name, currentPassword).catch((problem) => {
		throw problem.status === 401 ? new Problem(403, "The current password is wrong.") : problem;
	});
	const body = JSON.stringify({ password, currentPassword });
	const headers = { "Content-Type": "application/json" };
	await call(`accounts/${encodeURIComponent(name)}/password`, { method: "PUT", headers, body });
	// The change has ended every token.
	await signIn(name, password);
}
// end accounts

// A token that was entered is its issuer's to revoke.
export const revokeToken = async () => session().id && call(`tokens/${session().id}`, { method: "DELETE" });
