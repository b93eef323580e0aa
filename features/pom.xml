<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
	<modelVersion>4.0.0</modelVersion>

	<parent>
		<groupId>dev.beanwright</groupId>
		<artifactId>beanwright</artifactId>
		<version>1.0.0-SNAPSHOT</version>
	</parent>

	<artifactId>features</artifactId>
	<packaging>pom</packaging>
	<description>The parent of the features. Each knows app-base, and no other feature.</description>

	<modules>
		<module>accounts</module>
		<module>fast-start</module>
		<module>greeting</module>
		<module>h2-import</module>
		<module>iam</module>
	</modules>

	<properties>
		<!-- A feature may have no public class, for which Javadoc would fail an install. -->
		<maven.javadoc.skip>true</maven.javadoc.skip>
	</properties>

	<dependencies>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>app-base</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>test-support</artifactId>
			<version>${project.version}</version>
			<scope>test</scope>
		</dependency>
	</dependencies>

	<build>
		<plugins>
			<plugin>
				<artifactId>maven-enforcer-plugin</artifactId>
				<executions>
					<execution>
						<id>module-boundaries</id>
						<configuration>
							<rules>
								<bannedDependencies>
									<includes>
										<include>${project.groupId}:app-base</include>
										<include>${project.groupId}:infra-config</include>
										<include>${project.groupId}:test-support</include>
										<include>${project.groupId}:hello-service-api</include>
									</includes>
								</bannedDependencies>
							</rules>
						</configuration>
					</execution>
				</executions>
			</plugin>
			<plugin>
				<artifactId>maven-compiler-plugin</artifactId>
				<executions>
					<execution>
						<id>default-compile</id>
						<configuration>
							<annotationProcessorPaths>
								<path>
									<groupId>org.springframework.boot</groupId>
									<artifactId>spring-boot-configuration-processor</artifactId>
								</path>
							</annotationProcessorPaths>
						</configuration>
					</execution>
				</executions>
			</plugin>
			<plugin>
				<artifactId>maven-failsafe-plugin</artifactId>
			</plugin>
		</plugins>
	</build>
</project>
