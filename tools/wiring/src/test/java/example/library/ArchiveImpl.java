package example.library;

class ArchiveImpl implements Dusting {

	@Override
	public void dust() {
	}

}
