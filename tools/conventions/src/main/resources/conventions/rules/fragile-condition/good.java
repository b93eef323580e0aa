@SpringBootApplication
class LibraryApplication {

}

interface Renewals {

}

@Service
@Fallback
class StandardRenewals implements Renewals {

}
