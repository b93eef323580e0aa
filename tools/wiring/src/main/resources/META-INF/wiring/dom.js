// Text goes in as text nodes only, so no bean name can become markup.
export function element(tag, properties, ...children) {
	const node = Object.assign(document.createElement(tag), properties);
	node.append(...children.flat(Infinity).filter((child) => child));
	return node;
}

export function addressOf(name) {
	return `#${new URLSearchParams({ bean: name })}`;
}

export function withoutPackages(text) {
	return text.replace(/\b(?:[a-z][a-z0-9_]*\.)+(?=[A-Z])/g, "");
}

// A deferred point leads to what it has fetched and to what it would fetch.
export function targetsOf(injection) {
	return [...new Set([...injection.chosen, ...(injection.forecast?.beans ?? [])])];
}
