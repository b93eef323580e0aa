package dev.beanwright.wiring;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.framework.ProxyFactoryBean;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.cache.interceptor.CacheInterceptor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.TransactionInterceptor;

import static org.assertj.core.api.Assertions.assertThat;

class ProxyTests {

	@Test
	void proxySaysWhatItIsFor() {
		Fixtures fixtures = Fixtures.classes(Enabled.class).and("accounts", Accounts.class).and("plain");
		Proxying proxy = fixtures.bean("accounts").proxy();
		assertThat(proxy.purposes()).containsExactlyInAnyOrder("transactions", "async", "caching");
		assertThat(proxy).extracting(Proxying::kind, Proxying::missing).containsExactly("class", List.of());
		assertThat(fixtures.bean("plain").proxy()).isNull();
	}

	@Test
	void proxyInsideAProxyCounts() {
		ProxyFactory inner = new ProxyFactory(new Accounts());
		inner.addAdvice(new TransactionInterceptor());
		ProxyFactory outer = new ProxyFactory(inner.getProxy());
		outer.addAdvice(new CacheInterceptor());
		Fixtures fixtures = Fixtures.given();
		fixtures.context.registerBean("accounts", Object.class, () -> outer.getProxy());
		assertThat(fixtures.bean("accounts").proxy().purposes()).containsExactly("caching", "transactions");
	}

	@Test
	void productThatNobodyAskedForIsNotJudged() {
		Fixtures fixtures = Fixtures.given();
		fixtures.context.registerBean("accounts", ProxyFactoryBean.class, () -> {
			ProxyFactoryBean maker = new ProxyFactoryBean();
			maker.setTarget(new Accounts());
			return maker;
		});
		assertThat(Fixtures.why(fixtures.wiring(), "accounts")).contains("not created yet").doesNotContain("a proxy");
		fixtures.context.getBean("accounts");
		assertThat(Fixtures.why(Wiring.of(fixtures.context), "accounts")).contains("a proxy, by class");
	}

	@Test
	void beanOfAProxiedConfigurationIsNoProxy() {
		Wiring wiring = Fixtures.classes(Enabled.class).wiring();
		assertThat(Fixtures.why(wiring, "caches")).contains("not a proxy").doesNotContain("intercepts");
		assertThat(Fixtures.why(wiring, "Enabled")).contains("intercepts calls to its @Bean methods");
	}

	@Test
	void postProcessorThatNeedsABeanEarlyIsBlamed() {
		Fixtures fixtures = Fixtures.classes(Enabled.class).and("accounts", Accounts.class).and("spy", Early.class);
		assertThat(Fixtures.why(fixtures.wiring(), "accounts"))
			.contains("NOT a proxy for transactions, async, caching, "
					+ "which its annotations ask for: post-processor spy needed it early");
		assertThat(AopUtils.isAopProxy(fixtures.context.getBean("accounts"))).isFalse();
	}

	@Test
	void annotationThatNothingEnablesIsPointedOut() {
		assertThat(Fixtures.why(Fixtures.given().and("accounts", Accounts.class).wiring(), "accounts"))
			.contains("NOT a proxy for transactions, async, caching", "nothing switches that on");
	}

	@Configuration
	@EnableAsync
	@EnableCaching
	@EnableTransactionManagement
	static class Enabled {

		@Bean
		public CacheManager caches() {
			return new ConcurrentMapCacheManager();
		}

	}

	static class Accounts {

		@Async
		@Transactional
		public void book() {
		}

		@Cacheable("balance")
		public int balance() {
			return 0;
		}

	}

	record Early(Accounts accounts) implements BeanPostProcessor, Ordered {

		@Override
		public int getOrder() {
			return 0;
		}

	}

}
