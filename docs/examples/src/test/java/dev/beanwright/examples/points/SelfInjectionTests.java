package dev.beanwright.examples.points;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import dev.beanwright.examples.library.Book;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class SelfInjectionTests extends Scenario {

	@Test
	@Tag("PNT-09")
	void beanGetsItselfOnlyAsALastResortAndNeverByConstructor() {
		record Chain(Catalogue next) implements Catalogue {
		}
		Union alone = wire(Union.class);
		assertThat(alone.next).isSameAs(alone);
		assertThat(wire(Union.class, Central.class).next).isInstanceOf(Central.class);
		assertCycle(() -> wire(Chain.class));
	}

	@Test
	@Tag("PNT-10")
	void adviceAppliesThroughTheSelfReferenceButNotThroughThis() {
		LoanDesk desk = wire(LoanDesk.class, AdviceConfig.class);
		LoanDesk target = (LoanDesk) AopProxyUtils.getSingletonTarget(desk);
		assertThat(target.self).isSameAs(desk);
		assertThat(target.self.inTransaction()).isTrue();
		assertThat(desk.inTransactionThroughThis()).isFalse();
		assertThat(target.self.find()).isSameAs(target.self.find());
		assertThat(desk.findThroughThis()).isNotSameAs(desk.findThroughThis());
	}

	@Test
	@Tag("PNT-10")
	void withoutAdviceTheSelfReferenceIsThis() {
		LoanDesk desk = wire(LoanDesk.class);
		assertThat(desk.self).isSameAs(desk);
		assertThat(AopUtils.isAopProxy(desk)).isFalse();
	}

	@Test
	@Tag("PNT-11")
	void bootRefusesSelfInjectionUnlessLazyOrAllowed() {
		assertCycle(() -> boot(Union.class));
		assertThat(AopUtils.isAopProxy(boot(LazyUnion.class).getBean(LazyUnion.class).next)).isTrue();
		Union allowed = bootBuilder(Union.class).run("--spring.main.allow-circular-references=true")
			.getBean(Union.class);
		assertThat(allowed.next).isSameAs(allowed);
	}

	static class Union implements Catalogue {

		@Autowired
		Catalogue next;

	}

	static class LazyUnion implements Catalogue {

		@Lazy
		@Autowired
		Catalogue next;

	}

	static class LoanDesk {

		@Autowired
		LoanDesk self;

		@Transactional
		boolean inTransaction() {
			return TransactionSynchronizationManager.isActualTransactionActive();
		}

		boolean inTransactionThroughThis() {
			return inTransaction();
		}

		@Cacheable("books")
		Book find() {
			return new Book("Emma", 1815);
		}

		Book findThroughThis() {
			return find();
		}

	}

	@Configuration(proxyBeanMethods = false)
	@EnableCaching
	@EnableTransactionManagement
	static class AdviceConfig {

		@Bean
		JdbcTransactionManager transactionManager() {
			return new JdbcTransactionManager(new DriverManagerDataSource("jdbc:h2:mem:"));
		}

		@Bean
		ConcurrentMapCacheManager cacheManager() {
			return new ConcurrentMapCacheManager();
		}

	}

}
