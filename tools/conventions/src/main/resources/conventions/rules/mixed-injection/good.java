@Service
class Kiosk {

	@Resource
	Catalogue branchCatalogue;

}
