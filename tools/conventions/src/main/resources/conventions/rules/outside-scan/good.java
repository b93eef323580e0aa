@SpringBootApplication
class LibraryApplication {

}

@Service
class Kiosk {

}
