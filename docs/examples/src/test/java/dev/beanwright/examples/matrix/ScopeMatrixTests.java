package dev.beanwright.examples.matrix;

import java.lang.reflect.Method;
import java.nio.file.Path;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.support.Javac;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class ScopeMatrixTests {

	@Test
	@Tag("MTX-01")
	void singletonProxied(CapturedOutput output) {
		ScopeMatrix.print(ScopeMatrix.SingletonProxied.class);
		assertThat(output.getOut().lines()).containsExactly("@PostConstruct 0", "calling1=0", "calling2=0",
				"injected1=0", "injected2=0");
	}

	@Test
	@Tag("MTX-02")
	void prototypeProxied(CapturedOutput output) {
		ScopeMatrix.print(ScopeMatrix.PrototypeProxied.class);
		assertThat(output.getOut().lines()).containsExactly("@PostConstruct 0", "@PostConstruct 1", "@PostConstruct 2",
				"@PostConstruct 3", "calling1=0", "calling2=1", "injected1=2", "injected2=3");
	}

	@Test
	@Tag("MTX-03")
	void prototypeUnproxied(CapturedOutput output) {
		ScopeMatrix.print(ScopeMatrix.PrototypeUnproxied.class);
		assertThat(output.getOut().lines()).containsExactly("@PostConstruct 2", "@PostConstruct 3", "calling1=0",
				"calling2=1", "injected1=2", "injected2=3");
	}

	@Test
	@Tag("MTX-04")
	void singletonUnproxied(CapturedOutput output) {
		ScopeMatrix.print(ScopeMatrix.SingletonUnproxied.class);
		assertThat(output.getOut().lines()).containsExactly("@PostConstruct 0", "calling1=1", "calling2=2",
				"injected1=0", "injected2=0");
	}

	@Test
	@Tag("MTX-05")
	void theOnlySwitchIsProxyBeanMethods(@TempDir Path folder) {
		assertThat(Configuration.class.getDeclaredMethods()).extracting(Method::getName)
			.filteredOn((name) -> name.startsWith("proxy"))
			.containsExactly("proxyBeanMethods");
		assertThat(Javac.errors(folder, """
				@org.springframework.context.annotation.Configuration(proxyFactoryBeans = false)
				class LoanConfig { }
				""")).singleElement().asString().startsWith("compiler.err.cant.resolve");
	}

}
