package dev.beanwright.conventions.rule.check;

import dev.beanwright.conventions.model.Project;

/**
 * The code behind one rule.
 */
public interface Check {

	void run(Project project, Reporter reporter);

}
