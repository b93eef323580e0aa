@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	static final String BRANCH_CATALOGUE = "branchCatalogue";

	@Bean(BRANCH_CATALOGUE)
	public Catalogue branchCatalogue() {
		return new Catalogue("branch");
	}

}
