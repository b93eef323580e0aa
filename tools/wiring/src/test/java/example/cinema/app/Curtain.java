package example.cinema.app;

import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

@Component
@ConditionalOnBean(CinemaApplication.Screen.class)
class Curtain {

}
