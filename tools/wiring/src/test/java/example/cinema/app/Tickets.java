package example.cinema.app;

import org.springframework.data.repository.Repository;

interface Tickets extends Repository<CinemaApplication.Screen, String> {

}
