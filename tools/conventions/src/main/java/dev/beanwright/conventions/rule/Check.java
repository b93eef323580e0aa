package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.model.Project;

/**
 * The code behind one rule.
 */
interface Check {

	void run(Project project, Findings findings);

}
