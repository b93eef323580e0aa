@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	static final String BRANCH_CATALOGUE = "branchCatalogue";

	@Bean(BRANCH_CATALOGUE)
	public Catalogue branchCatalogue() {
		return new Catalogue("branch");
	}

}

@Configuration(proxyBeanMethods = false)
class CentralCatalogueConfig {

	@Bean
	public Catalogue centralCatalogue() {
		return new Catalogue("central");
	}

}

@Service
class Kiosk {

	Kiosk(@Qualifier(BranchCatalogueConfig.BRANCH_CATALOGUE) Catalogue catalogue) {
	}

}
