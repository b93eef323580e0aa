/**
 * API: the rules, the presets and the settings. The packages below hold the checks.
 */
@NullMarked
package dev.beanwright.conventions.rule;

import org.jspecify.annotations.NullMarked;
