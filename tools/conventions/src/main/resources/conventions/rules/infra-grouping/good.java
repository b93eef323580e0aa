@Configuration(proxyBeanMethods = false)
class ExecutorConfig {

	@Bean
	public ExecutorService mailExecutor() {
		return Executors.newFixedThreadPool(2);
	}

	@Bean
	public ExecutorService indexExecutor() {
		return Executors.newFixedThreadPool(8);
	}

}
