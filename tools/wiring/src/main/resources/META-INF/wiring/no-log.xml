<!-- The logging configuration of a dry run. Log4j finds nothing that it knows here, and falls back to the console. -->
<configuration>
	<root level="off"/>
</configuration>
