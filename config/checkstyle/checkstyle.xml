<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
		"https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="com.puppycrawl.tools.checkstyle.Checker">
	<module name="io.spring.javaformat.checkstyle.SpringChecks">
		<property name="projectRootPackage" value="dev.beanwright"/>
		<property name="avoidStaticImportExcludes" value="org.awaitility.Awaitility.*"/>
		<!-- One licence file covers the project, and git knows the authors. -->
		<property name="excludes" value="io.spring.javaformat.checkstyle.check.SpringHeaderCheck"/>
		<property name="excludes" value="com.puppycrawl.tools.checkstyle.checks.javadoc.JavadocTypeCheck"/>
		<!-- These two demand tags and comments that could only repeat a name. -->
		<property name="excludes" value="com.puppycrawl.tools.checkstyle.checks.javadoc.JavadocMethodCheck"/>
		<property name="excludes" value="com.puppycrawl.tools.checkstyle.checks.javadoc.JavadocVariableCheck"/>
		<!-- The conventions want @Bean methods public, also in a package-private class. -->
		<property name="excludes" value="io.spring.javaformat.checkstyle.check.SpringMethodVisibilityCheck"/>
	</module>
	<module name="SuppressionSingleFilter">
		<property name="files" value="[\\/]src[\\/]test(Fixtures)?[\\/]"/>
		<property name="checks" value="JavadocPackage"/>
	</module>
</module>
