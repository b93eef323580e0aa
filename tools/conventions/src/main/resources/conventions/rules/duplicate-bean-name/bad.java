@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	@Bean
	public Catalogue catalogue() {
		return new Catalogue("branch");
	}

}

@Configuration(proxyBeanMethods = false)
class CentralCatalogueConfig {

	@Bean
	public Catalogue catalogue() {
		return new Catalogue("central");
	}

}
