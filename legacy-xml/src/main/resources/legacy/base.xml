<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
		xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xmlns:c="http://www.springframework.org/schema/c"
		xmlns:context="http://www.springframework.org/schema/context"
		xsi:schemaLocation="
			http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
			http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">

	<context:property-placeholder/>

	<!-- The parent of channels that write lines. Each child gets an inner writer of its own. -->
	<bean id="lineHello" class="dev.beanwright.legacy.LegacyHello" abstract="true">
		<constructor-arg>
			<bean class="dev.beanwright.legacy.LineWriter" c:file="${hello.legacy.output:}"
					init-method="open" destroy-method="close"/>
		</constructor-arg>
	</bean>

</beans>
