@Service
class Renewals {

	@Transactional
	public void renew(String isbn) {
	}

}
