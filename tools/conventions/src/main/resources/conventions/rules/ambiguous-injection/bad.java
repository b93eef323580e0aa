@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	@Bean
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

	Kiosk(Catalogue catalogue) {
	}

}
