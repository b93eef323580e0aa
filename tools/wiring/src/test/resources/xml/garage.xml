<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xmlns:c="http://www.springframework.org/schema/c" xmlns:p="http://www.springframework.org/schema/p"
		xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
		xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
			http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
			http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">
	<import resource="engines.xml"/>
	<context:property-placeholder/>
	<context:component-scan base-package="dev.beanwright.wiring.scanned"/>
	<!-- Tests depend on the line numbers. This is not the definition: <bean id="van"/> -->
	<bean id="template" abstract="true" class="dev.beanwright.wiring.XmlTests$Vehicle"
			init-method="start" p:petrol-ref="petrol" p:password="hunter2"/>

	<alias name="van" alias="truck"/>
	<bean parent="template"
			id="van">
		<property name="engines">
			<list>
				<ref bean="diesel"/>
				<bean class="dev.beanwright.wiring.Fixtures$ByField"/>
				<bean id="spare" class="dev.beanwright.wiring.Fixtures$Plain"/>
			</list>
		</property>
	</bean>

	<bean id="byArgument" class="dev.beanwright.wiring.Fixtures$ByConstructor" c:_0-ref="petrol"/>
	<bean id="byConstructor" class="dev.beanwright.wiring.Fixtures$ByConstructor" autowire="constructor"/>
	<bean id="byName" class="dev.beanwright.wiring.XmlTests$Vehicle" autowire="byName"/>
	<bean id="byType" class="dev.beanwright.wiring.XmlTests$Vehicle" autowire="byType"><property name="engines"><list/></property></bean>
	<bean id="lazyByName" class="dev.beanwright.wiring.XmlTests$Vehicle" autowire="byName" lazy-init="true"/>

	<util:list id="engines">
		<value>${password:hunter2}</value>
	</util:list>

	<beans profile="winter">
		<bean id="seasonal" class="java.lang.Object"/>
	</beans>
	<beans profile="!winter">
		<bean id="seasonal" class="java.lang.Object"/>
	</beans>
</beans>
