package library.infra;

import library.Branch;

@Configuration(proxyBeanMethods = false)
class ClockConfig {

	@Bean
	public Clock clock(Branch branch) {
		return Clock.system(branch.zone());
	}

}
