@Service
class Notices {

	public void remindAll(List<String> readers) {
		readers.forEach((reader) -> send(reader));
	}

	@Async
	public void send(String reader) {
	}

}
