package example.cinema.kiosk;

import org.springframework.stereotype.Component;

@Component
public class Nachos {

}
