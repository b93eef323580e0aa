package dev.beanwright.examples.choosing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Book;
import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Javac;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class TypeAndNameTests extends Scenario {

	@Test
	@Tag("INJ-01")
	void noneIsMissingOneIsInjectedTwoAreAmbiguous() {
		assertMissing(() -> wire(Desk.class));
		assertThat(wire(Desk.class, Central.class).catalogue()).isInstanceOf(Central.class);
		assertAmbiguous(() -> wire(Desk.class, Central.class, Branch.class));
	}

	@Test
	@Tag("INJ-02")
	void fieldOrParameterNamePicksABeanOrItsAlias() {
		record BranchDesk(Catalogue branch) {
		}
		assertThat(wire(BranchDesk.class, Central.class, Branch.class).branch()).isInstanceOf(Branch.class);
		assertThat(wire(FieldDesk.class, Central.class, Branch.class).branch).isInstanceOf(Branch.class);

		var context = prepare(Central.class, Branch.class, Desk.class);
		context.registerAlias("central", "catalogue");
		context.refresh();
		assertThat(context.getBean(Desk.class).catalogue()).isInstanceOf(Central.class);
	}

	@Test
	@Tag("INJ-02")
	void parameterNameIsLostWithoutTheCompilerFlag(@TempDir Path folder) throws Exception {
		Class<?> desk = Javac.compile(folder, """
				class BranchDesk {
					BranchDesk(dev.beanwright.examples.library.Catalogue branch) { }
				}
				""").loadClass("BranchDesk");
		assertAmbiguous(() -> wire(desk, Central.class, Branch.class));
	}

	@Test
	@Tag("INJ-18")
	void typeArgumentSelects() {
		interface Index<T> {

		}
		record BookIndex() implements Index<Book> {
		}
		record ShelfIndex() implements Index<Shelf> {
		}
		record Search(Index<Book> index, List<Index<?>> all) {
		}
		record RoomSearch(Index<Room> index) {
		}
		@SuppressWarnings("rawtypes")
		record RawSearch(Index index) {
		}
		Search search = wire(Search.class, BookIndex.class, ShelfIndex.class);
		assertThat(search.index()).isInstanceOf(BookIndex.class);
		assertThat(search.all()).hasSize(2);
		assertMissing(() -> wire(RoomSearch.class, BookIndex.class, ShelfIndex.class));
		assertAmbiguous(() -> wire(RawSearch.class, BookIndex.class, ShelfIndex.class));
	}

	@Test
	@Tag("INJ-19")
	void nullBeanCountsAsAbsent() {
		record OptionalDesk(@Nullable Catalogue nullable, Optional<Catalogue> optional) {
		}
		record Search(List<Catalogue> all) {
		}
		assertMissing(() -> wire(Desk.class, NullConfig.class));
		assertThat(wire(OptionalDesk.class, NullConfig.class)).isEqualTo(new OptionalDesk(null, Optional.empty()));
		assertThat(wire(Search.class, NullConfig.class, Central.class).all()).hasExactlyElementsOfTypes(Central.class);
	}

	static class FieldDesk {

		@Autowired
		Catalogue branch;

	}

	@Configuration(proxyBeanMethods = false)
	static class NullConfig {

		@Bean
		Catalogue closedBranch() {
			return null;
		}

	}

}
