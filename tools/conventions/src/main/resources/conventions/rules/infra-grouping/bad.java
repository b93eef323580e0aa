@Configuration(proxyBeanMethods = false)
class MailExecutorConfig {

	@Bean
	public ExecutorService mailExecutor() {
		return Executors.newFixedThreadPool(2);
	}

}

@Configuration(proxyBeanMethods = false)
class IndexExecutorConfig {

	@Bean
	public ExecutorService indexExecutor() {
		return Executors.newFixedThreadPool(8);
	}

}
