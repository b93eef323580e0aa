@Service
@RequiredArgsConstructor
class Kiosk {

	@Qualifier(BranchCatalogueConfig.BRANCH_CATALOGUE)
	private final Catalogue catalogue;

}
