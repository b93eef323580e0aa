@Component
@Profile("!live & !staging")
class SampleLoans {

}
