package dev.beanwright.wiring;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

@SpringBootTest(classes = ShopApplication.class)
class MockWebEnvironmentTests {

	@Test
	void plainSpringBootTestIsRecorded(@Autowired ApplicationContext context) {
		assertThat(Wiring.of(context).beans()).filteredOn(BeanWiring::own)
			.extracting(BeanWiring::name)
			.containsExactlyInAnyOrder("shopApplication", "till", "localClock", "utcClock");
	}

}
