<?xml version="1.0" encoding="UTF-8"?>
<!-- The programs' own output is the lesson, so the log shows errors only. -->
<configuration>
	<appender name="console" class="ch.qos.logback.core.ConsoleAppender">
		<encoder>
			<pattern>%message%n</pattern>
		</encoder>
	</appender>
	<root level="ERROR">
		<appender-ref ref="console"/>
	</root>
</configuration>
