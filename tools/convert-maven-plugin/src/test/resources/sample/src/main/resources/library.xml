<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
		xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<bean id="reminders" class="java.util.concurrent.ExecutorCompletionService">
		<constructor-arg ref="applicationTaskExecutor"/>
	</bean>

	<bean id="messages" class="org.springframework.context.support.ResourceBundleMessageSource">
		<property name="basename" value="${bundle}"/>
		<property name="cacheSeconds" value="60"/>
	</bean>

</beans>
