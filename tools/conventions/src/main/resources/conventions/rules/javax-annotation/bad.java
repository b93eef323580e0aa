import javax.annotation.PostConstruct;

import org.springframework.stereotype.Service;

@Service
class Kiosk {

	boolean open;

	@PostConstruct
	void open() {
		this.open = true;
	}

}
