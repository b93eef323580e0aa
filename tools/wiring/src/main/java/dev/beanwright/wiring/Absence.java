package dev.beanwright.wiring;

import java.util.List;

/**
 * A class, {@code @Bean} method or XML element that could have given a bean, and did not.
 *
 * @param name the name that the bean would have had
 * @param type the type that it declares
 * @param source the class, {@code Class#method} or {@code file:line}
 * @param own whether the application, not a framework, holds it
 * @param keptOutBy the causes, outermost first
 */
public record Absence(String name, String type, String source, boolean own, List<Verdict> keptOutBy) {

}
