<?xml version="1.0" encoding="UTF-8"?>
<!-- To change this without a build, copy it and set hello.legacy.locations=file:PATH. -->
<beans xmlns="http://www.springframework.org/schema/beans"
		xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xmlns:c="http://www.springframework.org/schema/c"
		xmlns:p="http://www.springframework.org/schema/p"
		xmlns:util="http://www.springframework.org/schema/util"
		xsi:schemaLocation="
			http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
			http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">

	<!-- With "classpath:", a copy of this file works from any folder. -->
	<import resource="classpath:legacy/base.xml"/>

	<!-- Every Hello bean is a channel, named without its last word: this one is "xml". -->
	<bean id="xmlHello" parent="lineHello" p:greeting="Xml @Bean says Hey"/>

	<bean id="blockedNames" class="dev.beanwright.legacy.BlockedNames" c:names-ref="blockedNameSource"/>

	<!-- To block another list, point the alias at it. -->
	<alias name="mailRobotNames" alias="blockedNameSource"/>

	<util:list id="mailRobotNames" value-type="java.lang.String">
		<value>mailer-daemon</value>
		<value>no-reply</value>
		<value>postmaster</value>
	</util:list>

</beans>
