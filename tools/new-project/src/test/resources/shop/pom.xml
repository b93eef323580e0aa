<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>

	<parent>
		<groupId>org.springframework.boot</groupId>
		<artifactId>spring-boot-starter-parent</artifactId>
		<version>4.2.0</version>
		<relativePath/>
	</parent>

	<groupId>shop</groupId>
	<artifactId>shop</artifactId>
	<version>1</version>

	<properties>
		<!-- Boot's parent would choose a later H2, which loses commits when the process is killed. -->
		<h2.version>2.4.240</h2.version>
	</properties>

	<dependencies>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>infra-config</artifactId>
			<version>${beanwright.version}</version>
		</dependency>
		<dependency>
			<groupId>dev.beanwright</groupId>
			<artifactId>wiring</artifactId>
			<version>${beanwright.version}</version>
		</dependency>
		<dependency>
			<groupId>org.springframework.boot</groupId>
			<artifactId>spring-boot-starter-test</artifactId>
			<scope>test</scope>
		</dependency>
	</dependencies>

	<build>
		<plugins>
			<plugin>
				<groupId>dev.beanwright</groupId>
				<artifactId>conventions-maven-plugin</artifactId>
				<version>${beanwright.version}</version>
				<executions>
					<execution>
						<phase>validate</phase>
						<goals>
							<goal>check</goal>
						</goals>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
