package dev.beanwright.examples.styles.lending;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/**
 * Lends each title once.
 */
@Service
public class LoanDesk {

	private final Loans loans;

	private final int loanDays;

	public LoanDesk(Loans loans, @Value("${library.loan-days:21}") int loanDays) {
		this.loans = loans;
		this.loanDays = loanDays;
	}

	@PostConstruct
	void open() {
		System.out.println("Desk opened");
	}

	@PreDestroy
	void lock() {
		System.out.println("Desk locked");
	}

	public String lend(String title) {
		return this.loans.add(title) ? title + " is lent for " + this.loanDays + " days" : title + " is already out";
	}

}
