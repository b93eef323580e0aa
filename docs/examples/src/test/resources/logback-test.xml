<?xml version="1.0" encoding="UTF-8"?>
<!-- Some facts are about what Spring logs, so INFO goes to the console, where tests capture it. -->
<configuration>
	<appender name="console" class="ch.qos.logback.core.ConsoleAppender">
		<encoder>
			<pattern>%level %message%n</pattern>
		</encoder>
	</appender>
	<root level="INFO">
		<appender-ref ref="console"/>
	</root>
</configuration>
