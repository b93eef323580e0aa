package dev.beanwright.conventions.rule.check;

import java.util.List;

/**
 * The settings that the house rules go by.
 *
 * @param suffixes what a configuration's name may end in
 * @param requiresLiteMode whether a proxied configuration is a breach
 * @param infrastructurePackages the packages that hold infrastructure
 * @param infrastructureTypes further types of infrastructure
 * @param entryPointTypes further types of entry points
 */
public record HouseStyle(List<String> suffixes, boolean requiresLiteMode, List<String> infrastructurePackages,
		List<String> infrastructureTypes, List<String> entryPointTypes) {

	public boolean isInfrastructure(String qualifiedName) {
		return this.infrastructurePackages.stream().anyMatch((name) -> qualifiedName.startsWith(name + "."));
	}

}
