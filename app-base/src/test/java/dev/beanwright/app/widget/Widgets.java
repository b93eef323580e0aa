package dev.beanwright.app.widget;

import java.util.List;

import org.springframework.data.domain.Limit;
import org.springframework.data.repository.ListCrudRepository;

interface Widgets extends ListCrudRepository<Widget, Long> {

	List<Widget> findByOwnerAndIdLessThanOrderByIdDesc(String owner, long before, Limit limit);

}
