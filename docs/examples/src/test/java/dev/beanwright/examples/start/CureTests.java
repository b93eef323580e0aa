package dev.beanwright.examples.start;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

import dev.beanwright.examples.scanning.found.Kiosk;
import dev.beanwright.examples.support.Scenario;
import dev.beanwright.hello.Hello;
import dev.beanwright.hello.stdout.StdOutHello;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class CureTests extends Scenario {

	@Test
	@Tag("BOOT-04")
	void beanMethodOnTheApplicationClassSatisfiesTheRunner(CapturedOutput output) {
		var context = boot(LibraryApplication.class, Welcome.class);
		assertThat(output).contains("Application bean says Hey Reader");
		assertThat(context.getBean(LibraryApplication.class).hello()).as("full mode")
			.isSameAs(context.getBean(Hello.class));
	}

	@Test
	@Tag("BOOT-04")
	void unnamedXmlBeanSatisfiesTheRunner(CapturedOutput output) {
		var context = boot(XmlHelloConfig.class, Welcome.class);
		assertThat(output).contains("Xml bean says Hey Reader");
		assertThat(context.getBeanNamesForType(Hello.class)).containsExactly(StdOutHello.class.getName() + "#0");
	}

	// The scan is pointed away from this package, which holds the other cures.
	@SpringBootApplication(scanBasePackageClasses = Kiosk.class)
	static class LibraryApplication {

		@Bean
		Hello hello() {
			return new StdOutHello("Application bean says Hey");
		}

	}

}
