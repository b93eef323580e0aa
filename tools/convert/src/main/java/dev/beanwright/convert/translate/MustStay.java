package dev.beanwright.convert.translate;

/**
 * Java cannot be trusted to do what an element does. The message says why.
 */
final class MustStay extends RuntimeException {

	MustStay(String reason) {
		super(reason, null, false, false);
	}

	static void when(boolean condition, String reason) {
		if (condition) {
			throw new MustStay(reason);
		}
	}

}
