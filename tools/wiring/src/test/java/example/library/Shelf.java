package example.library;

import org.springframework.data.repository.CrudRepository;

interface Shelf extends CrudRepository<LibraryConfig.Book, String> {

}
