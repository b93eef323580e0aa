@Service
class Notices {

	private final Mailer mailer;

	Notices(Mailer mailer) {
		this.mailer = mailer;
	}

	public void remindAll(List<String> readers) {
		readers.forEach(this.mailer::send);
	}

}

@Service
class Mailer {

	@Async
	public void send(String reader) {
	}

}
