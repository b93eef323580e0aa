@Service
class Kiosk {

	@Autowired
	static Loans loans;

}
