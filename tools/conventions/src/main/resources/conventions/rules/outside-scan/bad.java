@SpringBootApplication(scanBasePackages = "library.loans")
class LibraryApplication {

}

// In the package library, above the one that is scanned.
@Service
class Kiosk {

}
