@Configuration
final class LoansConfig {

	@Bean
	public Loans loans() {
		return new Loans();
	}

}
