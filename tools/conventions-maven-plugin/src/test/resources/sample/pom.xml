<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>

	<groupId>library</groupId>
	<artifactId>library</artifactId>
	<version>1</version>
	<packaging>pom</packaging>

	<modules>
		<module>loans</module>
	</modules>

	<build>
		<plugins>
			<plugin>
				<groupId>dev.beanwright</groupId>
				<artifactId>conventions-maven-plugin</artifactId>
				<version>${plugin.version}</version>
				<executions>
					<execution>
						<goals>
							<goal>check</goal>
						</goals>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
