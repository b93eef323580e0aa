package dev.beanwright.wiring;

import java.time.Clock;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

@SpringBootTest(classes = ShopApplication.class)
class MockWebEnvironmentTests {

	@MockitoBean(name = "utcClock")
	private Clock clock;

	@Test
	void mockIsNotPassedOffAsTheRealBean(@Autowired ApplicationContext context) {
		assertThat(Fixtures.why(Wiring.of(context), "utcClock")).contains("from registered @MockitoBean",
				"replaced bean-method " + ShopApplication.class.getName() + "#utcClock", "a test's mock");
	}

	@Test
	void plainSpringBootTestIsRecorded(@Autowired ApplicationContext context) {
		assertThat(Wiring.of(context).beans()).filteredOn(BeanWiring::own)
			.extracting(BeanWiring::name)
			.containsExactlyInAnyOrder("shopApplication", "till", "localClock", "utcClock");
	}

}
