package dev.beanwright.wiring;

/**
 * Something that let a definition in, or kept it out.
 *
 * @param on the class, {@code Class#method} or XML element that was judged
 * @param outcome the condition, profile, scan or exclusion, and what came of it, in words
 */
public record Verdict(String on, String outcome) {

}
