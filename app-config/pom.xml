<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
	<modelVersion>4.0.0</modelVersion>

	<parent>
		<groupId>dev.beanwright</groupId>
		<artifactId>beanwright</artifactId>
		<version>1.0.0-SNAPSHOT</version>
	</parent>

	<artifactId>app-config</artifactId>
	<description>The bootable application.</description>

	<properties>
		<spring-boot.run.skip>false</spring-boot.run.skip>
		<spring-boot.run.jvmArguments>--enable-native-access=ALL-UNNAMED -XX:+ExitOnOutOfMemoryError</spring-boot.run.jvmArguments>
	</properties>

	<dependencies>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>app-base</artifactId>
			<version>${project.version}</version>
		</dependency>
		<!-- part wiring -->
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>wiring</artifactId>
			<version>${project.version}</version>
		</dependency>
		<!-- end wiring -->

		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>accounts</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>fast-start</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>greeting</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>h2-import</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>iam</artifactId>
			<version>${project.version}</version>
		</dependency>

		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>hello-service-stdout</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>hello-service-webhook</artifactId>
			<version>${project.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>legacy-xml</artifactId>
			<version>${project.version}</version>
		</dependency>

		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>test-support</artifactId>
			<version>${project.version}</version>
			<scope>test</scope>
		</dependency>
		<!-- part template -->
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>conventions</artifactId>
			<version>${project.version}</version>
			<scope>test</scope>
		</dependency>
		<!-- end template -->
		<!-- part iam -->
		<dependency>
			<groupId>org.springframework.boot</groupId>
			<artifactId>spring-boot-starter-security-oauth2-authorization-server</artifactId>
			<scope>test</scope>
		</dependency>
		<!-- end iam -->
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
										<include>${project.groupId}</include>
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
				<artifactId>maven-jar-plugin</artifactId>
				<configuration>
					<archive>
						<manifestEntries>
							<!-- Netty loads a native library. From JDK 24, the JVM warns of that unless it is allowed. -->
							<Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
						</manifestEntries>
					</archive>
				</configuration>
			</plugin>
			<plugin>
				<groupId>org.springframework.boot</groupId>
				<artifactId>spring-boot-maven-plugin</artifactId>
				<configuration>
					<classifier>bootexec</classifier>
					<!-- "mvn spring-boot:run" and "java -jar" from the root share their files. -->
					<workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
				</configuration>
			</plugin>
			<plugin>
				<artifactId>maven-failsafe-plugin</artifactId>
				<configuration>
					<!-- These tests come last, and mostly wait for other processes. -->
					<forkCount>2</forkCount>
					<systemPropertyVariables>
						<fork>${surefire.forkNumber}</fork>
						<bootable.jar>${project.build.directory}/${project.build.finalName}-bootexec.jar</bootable.jar>
					</systemPropertyVariables>
				</configuration>
			</plugin>
		</plugins>
	</build>

	<!-- part fast-start -->
	<profiles>
		<!-- Chooses the beans now, for one deployment. See "An AOT build" in docs/operations.md. -->
		<profile>
			<id>fixed</id>
			<build>
				<!-- Generated classes must not be left where the plain jar would pick them up. -->
				<directory>${project.basedir}/target/fixed</directory>
				<plugins>
					<plugin>
						<groupId>org.springframework.boot</groupId>
						<artifactId>spring-boot-maven-plugin</artifactId>
						<executions>
							<execution>
								<goals>
									<goal>process-aot</goal>
								</goals>
								<configuration>
									<!-- The database is left open: no pool and no SQL dialect is built in. -->
									<arguments>
										<argument>--spring.datasource.url=</argument>
									</arguments>
									<systemPropertyVariables>
										<spring.aot.repositories.enabled>false</spring.aot.repositories.enabled>
									</systemPropertyVariables>
								</configuration>
							</execution>
						</executions>
					</plugin>
				</plugins>
			</build>
		</profile>
	</profiles>
	<!-- end fast-start -->
</project>
