package dev.beanwright.app.web;

import java.util.function.Supplier;

import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/**
 * Routes whose work a test supplies.
 */
@Hidden
@RestController
class ProbeController {

	volatile Supplier<String> work;

	@RequestMapping("/probe/work")
	String work(@RequestBody(required = false) String body) {
		return this.work.get();
	}

	@GetMapping("/probe/lines")
	Flux<String> lines(@RequestParam int count) {
		return Flux.range(0, count).map((line) -> "x".repeat(99) + "\n").doOnCancel(() -> this.work.get());
	}

}
