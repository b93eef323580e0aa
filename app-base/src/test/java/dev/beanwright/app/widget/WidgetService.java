package dev.beanwright.app.widget;

import java.util.List;

import org.springframework.data.domain.Limit;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.infra.error.ConflictException;
import dev.beanwright.infra.error.NotFoundException;

@Service
@Transactional
class WidgetService {

	private final Widgets widgets;

	WidgetService(Widgets widgets) {
		this.widgets = widgets;
	}

	Widget create(String owner, String name, List<Widget.Part> parts) {
		Widget widget = this.widgets.save(new Widget(null, null, owner, name, parts));
		if (name.equals("unwanted")) {
			throw new ConflictException("Nobody wants that.");
		}
		return widget;
	}

	Widget get(long id) {
		return this.widgets.findById(id).orElseThrow(() -> new NotFoundException("There is no such widget."));
	}

	List<Widget> list(String owner, long before, int rows) {
		return this.widgets.findByOwnerAndIdLessThanOrderByIdDesc(owner, before, Limit.of(rows));
	}

	Widget save(Widget widget) {
		return this.widgets.save(widget);
	}

	@PreAuthorize("hasAuthority('SCOPE_widgets:delete')")
	void delete(long id) {
		this.widgets.deleteById(id);
	}

}
