package example.cinema.kiosk;

import org.springframework.stereotype.Component;

@Component
class Popcorn {

}
