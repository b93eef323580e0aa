package dev.beanwright.app.greeting.export;

import org.springframework.http.MediaType;

import dev.beanwright.app.greeting.GreetingView;

/**
 * One way to write greetings as lines of text. The bean's name is the value of the
 * {@code format} parameter, and the file's extension.
 */
interface ExportFormat {

	MediaType mediaType();

	/**
	 * Returns what comes before the first greeting, which may be nothing.
	 */
	String header();

	String line(GreetingView greeting);

}
