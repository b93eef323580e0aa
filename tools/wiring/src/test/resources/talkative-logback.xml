<!-- Heeds none of Spring Boot's logging settings. -->
<configuration>
	<appender name="console" class="ch.qos.logback.core.ConsoleAppender">
		<encoder>
			<pattern>%level %message%n</pattern>
		</encoder>
	</appender>
	<root level="info">
		<appender-ref ref="console"/>
	</root>
</configuration>
