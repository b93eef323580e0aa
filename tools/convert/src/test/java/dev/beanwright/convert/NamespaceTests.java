package dev.beanwright.convert;

import java.io.IOException;
import java.util.List;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class NamespaceTests extends Trial {

	@Test
	void cachingAndAspectsAreTurnedOn() throws IOException {
		String code = assertConverts("""
				<cache:annotation-driven proxy-target-class="true"/>
				<aop:aspectj-autoproxy/>
				<bean id="cacheManager" class="org.springframework.cache.concurrent.ConcurrentMapCacheManager"/>
				<bean id="audit" class="~Audit"/>
				<bean id="ledger" class="~Ledger"/>
				""");
		assertThat(code).contains("@EnableCaching(proxyTargetClass = true)", "@EnableAspectJAutoProxy");
	}

	@Test
	void tasksKeepTheirPoolsAndSchedules() throws IOException {
		String code = assertConverts("""
				<task:annotation-driven/>
				<task:executor id="executor" pool-size="2-4" queue-capacity="9"/>
				<task:scheduler id="scheduler" pool-size="2"/>
				<bean id="till" class="~Till"/>
				<bean id="ledger" class="~Ledger"/>
				<task:scheduled-tasks scheduler="scheduler">
					<task:scheduled ref="till" method="open" fixed-delay="3600000" initial-delay="3600000"/>
				</task:scheduled-tasks>
				""");
		assertThat(code).contains("@EnableAsync", "setPoolSize(\"2-4\")", "3600000L");
	}

	@Test
	void mvcKeepsItsRoutes() throws IOException {
		String code = assertConverts("""
				<context:component-scan base-package="dev.beanwright.convert.sample.scanned"/>
				<mvc:annotation-driven/>
				<mvc:resources mapping="/css/**" location="classpath:/css/" cache-period="60"/>
				<mvc:view-controller path="/" view-name="home"/>
				<mvc:default-servlet-handler default-servlet-name="default"/>
				""");
		assertThat(code).contains("@ComponentScan(\"dev.beanwright.convert.sample.scanned\")", "@EnableWebMvc",
				"setCachePeriod(60)", "addViewController(\"/\").setViewName(\"home\")");
	}

	@Test
	void attributeWithNoCounterpartKeepsItsElement() throws IOException {
		assertStays("""
				<task:executor id="executor"/>
				<task:annotation-driven executor="executor"/>
				""", "Its attribute executor");
	}

	@Test
	void everyProfileIsConvertedAtOnce() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till" p:stock-ref="store"/>
				<beans profile="!live"><bean id="store" class="~Store" c:_0="trial"/></beans>
				<beans profile="live">
					<bean id="store" class="~Store" c:_0="live"/>
					<beans profile="eu,us"><bean id="door" class="~Safe"/></beans>
				</beans>
				""");
		assertThat(code).contains("@Profile(\"live & (eu | us)\")", "class NotLiveStoreConfig");
		for (List<String> active : List.of(List.of("live"), List.of("live", "us"), List.of("eu"))) {
			this.profiles = active;
			assertThat(compare(this.folder.resolve("shop.xml"), "shop.ShopConfig").differences()).isEmpty();
		}
	}

}
