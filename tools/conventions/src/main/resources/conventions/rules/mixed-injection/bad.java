@Service
class Kiosk {

	@Autowired
	@Resource
	Catalogue branchCatalogue;

}
