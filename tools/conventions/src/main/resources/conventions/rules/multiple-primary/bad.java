@Configuration(proxyBeanMethods = false)
class BranchCatalogueConfig {

	@Bean
	@Primary
	public Catalogue branchCatalogue() {
		return new Catalogue("branch");
	}

}

@Configuration(proxyBeanMethods = false)
class CentralCatalogueConfig {

	@Bean
	@Primary
	public Catalogue centralCatalogue() {
		return new Catalogue("central");
	}

}

@Service
class Kiosk {

	Kiosk(Catalogue catalogue) {
	}

}
