<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the checker's benchmark needs PMD, so it is fetched when that runs and not by the build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<groupId>yardstick</groupId>
	<artifactId>pmd</artifactId>
	<version>1</version>
	<dependencies>
		<dependency>
			<groupId>net.sourceforge.pmd</groupId>
			<artifactId>pmd-java</artifactId>
			<version>7.29.0</version>
		</dependency>
	</dependencies>
</project>
