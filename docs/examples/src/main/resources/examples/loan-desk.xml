<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
		xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<!-- tag::beans[] -->
	<bean id="loans" class="dev.beanwright.examples.styles.lending.Loans"/>

	<bean id="loanDesk" class="dev.beanwright.examples.styles.lending.LoanDesk" init-method="open" destroy-method="lock">
		<constructor-arg ref="loans"/>
		<constructor-arg value="21"/>
	</bean>
	<!-- end::beans[] -->
</beans>
