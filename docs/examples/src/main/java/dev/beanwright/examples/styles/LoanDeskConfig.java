package dev.beanwright.examples.styles;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.styles.lending.LoanDesk;
import dev.beanwright.examples.styles.lending.Loans;

@Configuration(proxyBeanMethods = false)
class LoanDeskConfig {

	@Bean
	public LoanDesk loanDesk(Loans loans) {
		return new LoanDesk(loans, 21);
	}

	@Bean
	public Loans loans() {
		return new Loans();
	}

}
