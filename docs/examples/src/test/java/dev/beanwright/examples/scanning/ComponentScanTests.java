package dev.beanwright.examples.scanning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

import dev.beanwright.examples.support.Javac;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

class ComponentScanTests extends Scenario {

	@TempDir
	Path folder;

	@Test
	@Tag("SCN-05")
	void scanFindsConcreteIndependentStereotypes() throws IOException {
		var context = scan(Javac.compile(this.folder, """
				package town;
				import org.springframework.context.annotation.*;
				import org.springframework.stereotype.*;
				import org.springframework.web.bind.annotation.RestController;

				@Component class Shelf { }
				@Service class LoanDesk { }
				@Repository class Loans { }
				@Controller class LoanPages { }
				@RestController class LoanApi { }
				@Configuration class LoanConfig { }
				@jakarta.inject.Named class Kiosk { }

				@Component abstract class Furniture { }
				@Component interface Catalogue { }
				class Cabinet { @Component class Drawer { } }
				class Unmarked { @Bean String motto() { return "Read"; } }
				"""));
		context.refresh();
		assertThat(ownNames(context)).containsExactlyInAnyOrder("shelf", "loanDesk", "loans", "loanPages", "loanApi",
				"loanConfig", "kiosk");
	}

	@Test
	@Tag("SCN-06")
	void namesFollowTheJavaBeansRule() throws IOException {
		var context = scan(Javac.compile(this.folder, """
				package town;
				import org.springframework.stereotype.Component;

				@Component class LoanDesk { }
				@Component class ISBNIndex { }
				@Component class eBookShelf { }
				class Cabinet { @Component static class Drawer { } }
				@Component("frontDesk") class Reception { }
				"""));
		assertThat(ownNames(context)).containsExactlyInAnyOrder("loanDesk", "ISBNIndex", "eBookShelf", "cabinet.Drawer",
				"frontDesk");
	}

	@Test
	@Tag("SCN-07")
	void oneSimpleNameInTwoPackagesConflicts() throws IOException {
		ClassLoader classes = Javac.compile(this.folder,
				"package town.central; @org.springframework.stereotype.Component class LoanDesk { }",
				"package town.branch; @org.springframework.stereotype.Component class LoanDesk { }");
		// The exception's class is not public.
		assertThatIllegalStateException().isThrownBy(() -> scan(classes))
			.matches((ex) -> ex.getClass().getSimpleName().equals("ConflictingBeanDefinitionException"));
	}

	@Test
	@Tag("SCN-08")
	void scanLoadsNoClassAndRefreshLoadsTheMatches() throws IOException {
		Javac.Classes classes = Javac.compile(this.folder, """
				package town;
				import org.springframework.context.annotation.Lazy;
				import org.springframework.stereotype.Component;

				@Component class LoanDesk { }
				@Component @Lazy class Attic { }
				class Unmarked { }
				""");
		var context = scan(classes);
		assertThat(classes.loaded()).isEmpty();
		context.refresh();
		assertThat(classes.loaded()).containsExactlyInAnyOrder("town.LoanDesk", "town.Attic");
	}

	private AnnotationConfigApplicationContext scan(ClassLoader classes) {
		var context = prepare();
		context.setClassLoader(classes);
		context.scan("town");
		return context;
	}

	private static Stream<String> ownNames(ApplicationContext context) {
		return Stream.of(context.getBeanDefinitionNames()).filter((name) -> !name.startsWith("org.springframework"));
	}

}
