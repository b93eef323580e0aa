@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	@Bean("branchCatalogue")
	public Catalogue branchCatalogue() {
		return new Catalogue("branch");
	}

}
