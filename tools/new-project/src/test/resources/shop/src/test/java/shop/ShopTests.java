package shop;

import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;

import dev.beanwright.wiring.Wiring;

import static org.assertj.core.api.Assertions.assertThat;

class ShopTests {

	@Test
	void wiringReportTracesTheSharedInfrastructure() {
		Wiring wiring = Wiring.inspect(new SpringApplication(ShopApplication.class));
		assertThat(wiring.bean("autoDataSource").orElseThrow().importChain()).contains("@EnableDatabase");
		assertThat(wiring.bean("jdbcBlockingPool")).isPresent();
	}

}
