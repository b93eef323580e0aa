package dev.beanwright.conventions.report;

/**
 * What a code host shows beside a rule's findings.
 *
 * @param id the rule's id
 * @param summary a few words
 * @param reason one paragraph
 * @param help the reason with examples, in Markdown that also reads as plain text
 */
public record RuleText(String id, String summary, String reason, String help) {

}
