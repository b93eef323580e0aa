@Service
class Cards {

	Cards(Fines fines) {
	}

}

@Service
class Fines {

	Fines(ObjectProvider<Cards> cards) {
	}

}
