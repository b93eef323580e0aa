<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
	<!-- Tests depend on the line numbers. -->
	<bean id="diesel" class="dev.beanwright.wiring.Fixtures$Plain" primary="true"/>
	<bean name="petrol" class="dev.beanwright.wiring.Fixtures$Plain"/>
	<bean id="byArgument" class="java.lang.Object"/>
	<bean class="java.lang.Object"/>
	<bean class="java.lang.Object"/>
	<bean id="kitTemplate" abstract="true" class="java.util.concurrent.atomic.AtomicReference">
		<constructor-arg><bean class="java.lang.Object"/></constructor-arg>
	</bean>
	<bean id="kit" parent="kitTemplate"/>
</beans>
