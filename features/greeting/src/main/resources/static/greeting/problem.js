// The one error on show. It stands in the card that it is about, and stays in view while that card is.
const box = document.getElementById("problem");

let endsWithNextAnswer = false;

export function show(message, card, passing) {
	if (box.parentElement !== card) {
		card.append(box);
	}
	// A screen reader would repeat a text that is only set again.
	if (box.textContent !== message) {
		box.textContent = message;
	}
	endsWithNextAnswer = passing;
}

export const reveal = () => box.scrollIntoView({ block: "nearest" });

export const isEmpty = () => box.textContent === "";

export const isPassing = () => endsWithNextAnswer;

export function clear() {
	box.textContent = "";
	endsWithNextAnswer = false;
}

// Whoever edits a form is already correcting what was wrong with it.
document.addEventListener("input", (event) => {
	if (event.target.form?.contains(box)) {
		clear();
	}
});
