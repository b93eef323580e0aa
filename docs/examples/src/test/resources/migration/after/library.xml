<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<bean id="central" class="dev.beanwright.examples.library.Central" primary="true"/>
	<bean id="branch" class="dev.beanwright.examples.library.Branch"/>
</beans>
