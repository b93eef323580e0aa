package dev.beanwright.legacy.config;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;

import dev.beanwright.hello.Hello;
import dev.beanwright.legacy.BlockedNames;
import dev.beanwright.legacy.LegacyHello;
import dev.beanwright.legacy.LineWriter;
import dev.beanwright.legacy.config.EnableLegacyXml.Source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

@ExtendWith(OutputCaptureExtension.class)
class EnableLegacyXmlTests {

	private final ApplicationContextRunner runner = new ApplicationContextRunner();

	private final ApplicationContextRunner auto = this.runner.withUserConfiguration(AutoConfig.class);

	@TempDir
	Path folder;

	@Test
	void bundledXmlGreetsAndBlocksNames(CapturedOutput output) {
		this.auto.run((context) -> {
			context.getBean(Hello.class).sayHello("World");
			assertThat(output.getOut().lines()).contains("Xml @Bean says Hey World");
			BlockedNames blocked = context.getBean(BlockedNames.class);
			assertThat(List.of("postmaster", " PostMaster ", "ｐｏｓｔｍａｓｔｅｒ")).allMatch(blocked::contains);
			assertThat(blocked.contains("postmaster general")).isFalse();
			assertThat(context).doesNotHaveBean(ExternalXmlConfig.class).doesNotHaveBean(LineWriter.class);
		});
	}

	@Test
	void outputFileIsOpenedAndClosedWithTheContext() {
		Path file = this.folder.resolve("out.txt");
		AtomicReference<Hello> hello = new AtomicReference<>();
		this.auto.withPropertyValues("hello.legacy.output=" + file).run((context) -> {
			hello.set(context.getBean(Hello.class));
			hello.get().sayHello("世界");
		});
		assertThat(file).content(StandardCharsets.UTF_8).isEqualToIgnoringNewLines("Xml @Bean says Hey 世界");
		assertThatIllegalStateException().isThrownBy(() -> hello.get().sayHello("late"))
			.withMessageEndingWith("not open");
	}

	@Test
	void propertyOverridesTheGreeting(CapturedOutput output) {
		this.auto.withPropertyValues("hello.legacy.greeting=Ahoy")
			.run((context) -> context.getBean(Hello.class).sayHello("World"));
		assertThat(output.getOut().lines()).contains("Ahoy World");
	}

	@Test
	void applicationsOwnBeanReplacesTheBundledXml() {
		this.runner.withUserConfiguration(AutoConfig.class, OwnHelloConfig.class)
			.run((context) -> assertThat(context).hasSingleBean(Hello.class).doesNotHaveBean(LegacyHello.class));
	}

	@ParameterizedTest
	@CsvSource({ "UTF-8, UTF-8, ''", "UTF-8, UTF-8, \uFEFF", "UTF-16, UTF-16, ''", "UTF-16LE, UTF-16, \uFEFF",
			"windows-1252, windows-1252, ''" })
	void editedCopyReplacesTheBundledXmlHoweverItIsSaved(Charset charset, String declared, String mark,
			CapturedOutput output) throws IOException {
		String xml = mark
				+ bundled().replace("Xml @Bean says Hey", "Olá").replace("UTF-8", declared).replace("\n", "\r\n");
		Path copy = Files.writeString(this.folder.resolve("my copy.xml"), xml, charset);
		this.auto.withPropertyValues("hello.legacy.locations=file:" + copy).run((context) -> {
			assertThat(context).doesNotHaveBean(BundledXmlConfig.class);
			assertThat(context.getBean(Hello.class)).extracting("greeting").isEqualTo("Olá");
		});
	}

	@Test
	void severalLocationsAreAllRead() throws IOException {
		Path extra = Files.writeString(this.folder.resolve("extra.xml"), bundled().replace("xmlHello", "extraHello")
			.replaceAll("(?s)<import.*?/>|<bean id=\"blocked.*</util:list>", ""));
		this.auto.withPropertyValues("hello.legacy.locations=classpath:legacy/hello.xml, file:" + extra)
			.run((context) -> assertThat(context).getBeanNames(Hello.class).containsExactly("xmlHello", "extraHello"));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			</beans>             | </bean>               | Line
			legacy.BlockedNames  | legacy.Missing        | ClassNotFoundException
			p:greeting           | p:greting             | greting
			parent="lineHello"   | parent="absent"       | absent
			legacy/base.xml      | legacy/absent.xml     | absent.xml
			""")
	void brokenXmlIsReportedWithItsCause(String right, String wrong, String cause) throws IOException {
		Path copy = Files.writeString(this.folder.resolve("broken.xml"), bundled().replace(right, wrong));
		assertThat(reportFor("file:" + copy)).contains("broken.xml", cause);
	}

	@Test
	void nothingIsFetchedOverTheNetwork() throws IOException {
		try (ServerSocketChannel server = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
			String remote = "http://127.0.0.1:" + server.socket().getLocalPort() + "/remote";
			for (String location : List.of(remote, "url:" + remote, "url:jar:" + remote + "!/a.xml",
					"file://host.invalid/a.xml")) {
				assertThat(reportFor(location)).contains("not read over the network");
			}
			for (String local : List.of("classpath:legacy/base.xml",
					"https://www.springframework.org/schema/util/spring-util.xsd")) {
				Path copy = Files.writeString(this.folder.resolve("remote.xml"), bundled().replace(local, remote));
				assertThat(reportFor("file:" + copy)).contains(remote);
			}
			server.configureBlocking(false);
			assertThat(server.accept()).isNull();
		}
	}

	@Test
	void sourceThatContradictsTheSettingsIsRefused() {
		this.runner.withUserConfiguration(ExternalConfig.class)
			.run((context) -> assertThat(context).getFailure().hasStackTraceContaining("has no XML to read"));
		this.runner.withUserConfiguration(BundledConfig.class)
			.withPropertyValues("hello.legacy.locations=file:other.xml")
			.run((context) -> assertThat(context).getFailure().hasStackTraceContaining("would ignore"));
	}

	private String reportFor(String locations) {
		AtomicReference<Throwable> failure = new AtomicReference<>();
		this.auto.withPropertyValues("hello.legacy.locations=" + locations)
			.run((context) -> failure.set(context.getStartupFailure()));
		FailureAnalysis analysis = (failure.get() instanceof FailureAnalyzedException analyzed) ? analyzed.analysis()
				: new LegacyXmlFailureAnalyzer().analyze(failure.get());
		return analysis.getDescription();
	}

	private static String bundled() throws IOException {
		return new ClassPathResource("legacy/hello.xml").getContentAsString(StandardCharsets.UTF_8);
	}

	@EnableLegacyXml
	static class AutoConfig {

	}

	@EnableLegacyXml(source = Source.BUNDLED)
	static class BundledConfig {

	}

	@EnableLegacyXml(source = Source.EXTERNAL)
	static class ExternalConfig {

	}

	static class OwnHelloConfig {

		@Bean
		public Hello xmlHello() {
			return System.out::println;
		}

	}

}
