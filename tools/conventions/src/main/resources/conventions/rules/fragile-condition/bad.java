@SpringBootApplication
class LibraryApplication {

}

interface Renewals {

}

@Service
@ConditionalOnMissingBean(Renewals.class)
class StandardRenewals implements Renewals {

}
