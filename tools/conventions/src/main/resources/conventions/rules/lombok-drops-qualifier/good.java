@Service
class Kiosk {

	private final Catalogue catalogue;

	Kiosk(@Qualifier(BranchCatalogueConfig.BRANCH_CATALOGUE) Catalogue catalogue) {
		this.catalogue = catalogue;
	}

}
