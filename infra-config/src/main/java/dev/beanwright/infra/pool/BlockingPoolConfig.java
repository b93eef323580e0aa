package dev.beanwright.infra.pool;

import java.util.Objects;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(BlockingPoolProperties.class)
class BlockingPoolConfig {

	@Bean(EnableBlockingPools.JDBC)
	public BlockingPool jdbcBlockingPool(BlockingPoolProperties pools) {
		return new BlockingPool("jdbc", pools.jdbcThreads(), pools.jdbcQueue(), pools.maxWait());
	}

	@Bean(EnableBlockingPools.HASHING)
	public BlockingPool hashingBlockingPool(BlockingPoolProperties pools) {
		int halfTheCores = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
		int threads = Objects.requireNonNullElse(pools.hashingThreads(), halfTheCores);
		return new BlockingPool("hashing", threads, pools.hashingQueue(), pools.maxWait());
	}

}
