package dev.beanwright.convert.sample.scanned;

import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
public class Front {

	@GetMapping("/door")
	public String door() {
		return "door";
	}

	@PostConstruct
	void prepare() {
	}

}
