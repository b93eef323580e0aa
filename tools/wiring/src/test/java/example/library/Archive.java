package example.library;

import org.springframework.data.repository.CrudRepository;

interface Archive extends CrudRepository<LibraryConfig.Book, String>, Dusting {

}
