package dev.beanwright.convert;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import com.sun.net.httpserver.HttpServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.convert.report.CannotRunException;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class BadInputTests extends Trial {

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
			<bean id='a' class='~Till'></beam>                          | must be terminated
			<bean id='a' class='shop.Missing'/>                         | shop.Missing is not on the class path
			<bean id='a' class='shop.Missing' lazy-init='true'/>        | shop.Missing is not on the class path
			<x:thing xmlns:x='urn:unknown'/>                            | handles the namespace urn:unknown
			<bean id='a' class='~Till' autowire='autodetect'/>          | autodetect
			<bean id='store' class='~Store'/>                           | 'store' is already used
			<alias name='a' alias='b'/><alias name='b' alias='a'/>      | Circular reference
			<import resource='shop.xml'/>                               | cyclic loading
			<import resource='absent.xml'/>                             | absent.xml
			""")
	void faultIsNamedWithItsFileAndLine(String element, String message) throws IOException {
		Path xml = write("shop.xml", "<bean id='store' class='~Store'/>\n" + element);
		assertThatExceptionOfType(CannotRunException.class).isThrownBy(() -> convert(xml))
			.withMessageStartingWith(xml + ":3: ")
			.withMessageContaining(message);
		assertThat(out()).doesNotExist();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
			<bean id='a' class='~Till' p:count='many'/>                 | cannot convert one of its values to int
			<bean id='a' class='~Till' p:colour='red'/>                 | has no setter for 'colour'
			<bean id='a' class='~Store' c:_0='a' c:_1='b'/>             | No constructor of Store takes its arguments
			<bean id='a' parent='absent'/>                              | Its parent 'absent' is not in these files
			""")
	void beanThatSpringCouldNotCreateStays(String element, String reason) throws IOException {
		assertThat(convert(write("shop.xml", element)).kept()).singleElement()
			.satisfies((kept) -> assertThat(kept.reason()).contains(reason));
	}

	@Test
	void nestingPastTheLimitIsRefused() throws IOException {
		Path xml = write("shop.xml", "<bean class='~Till'><property name='partner'>".repeat(600) + "<null/>"
				+ "</property></bean>".repeat(600));
		assertThatExceptionOfType(CannotRunException.class).isThrownBy(() -> convert(xml))
			.withMessageStartingWith(xml + ":2: Elements are nested more than 64 deep.");
	}

	@Test
	void fileOfTheUsersIsNeverReplaced() throws IOException {
		Path own = Files.createDirectories(out().resolve("src/main/java/shop")).resolve("ShopConfig.java");
		Files.writeString(own, "mine");
		assertThatExceptionOfType(CannotRunException.class)
			.isThrownBy(() -> convert(write("shop.xml", "<bean id='store' class='~Store'/>")))
			.withMessage(own + " exists, and is never replaced. Nothing was written.");
		assertThat(sources()).containsExactly(own);
		assertThat(own).hasContent("mine");
	}

	@Test
	void noBeanIsCreated() throws IOException {
		Path trace = this.folder.resolve("trace");
		Path xml = write("shop.xml", "<bean id='out' class='java.io.FileOutputStream'>"
				+ "<constructor-arg type='java.lang.String' value='" + trace + "'/></bean>");
		assertThat(convert(xml).kept()).isEmpty();
		assertThat(trace).doesNotExist();
	}

	@Test
	void nothingIsDownloaded() throws IOException {
		AtomicInteger requests = new AtomicInteger();
		HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
		server.createContext("/", (exchange) -> {
			requests.incrementAndGet();
			exchange.close();
		});
		server.start();
		try {
			String url = "http://127.0.0.1:" + server.getAddress().getPort();
			for (String text : List.of(document("", "<import resource='" + url + "/more.xml'/>"),
					document("", "<import resource='url: " + url + "/more.xml'/>"),
					document("", "<import resource='" + url + "/*.xml'/>"),
					document("", "").replace("http://www.springframework.org/schema/beans/", url + "/"),
					"<!DOCTYPE beans SYSTEM '" + url + "/own.dtd'><beans/>")) {
				Path xml = Files.writeString(this.folder.resolve("shop.xml"), text);
				assertThatExceptionOfType(CannotRunException.class).isThrownBy(() -> convert(xml))
					.withMessageContaining(url);
			}
			assertThat(requests).hasValue(0);
		}
		finally {
			server.stop(0);
		}
	}

	@Test
	void pomOnTheClassPathIsPassedOverAndABrokenJarIsNamed() throws IOException {
		List<Path> classPath = new ArrayList<>(CLASS_PATH);
		classPath.add(Files.writeString(this.folder.resolve("parts.pom"), "<project/>"));
		assertThat(ApplicationLoader.checked(classPath)).isEqualTo(CLASS_PATH);

		Path jar = Files.writeString(this.folder.resolve("broken.jar"), "half a download");
		assertThatExceptionOfType(CannotRunException.class).isThrownBy(() -> ApplicationLoader.checked(List.of(jar)))
			.withMessage(jar + " is on the class path, but is neither a jar nor a folder.");
	}

	@Test
	void classPathMustExistAndHoldSpring() {
		assertThatExceptionOfType(CannotRunException.class)
			.isThrownBy(() -> new Converter(List.of(this.folder), "shop", "Shop").convert(List.of("a.xml"), out()))
			.withMessageContaining("no spring-context");
		assertThatExceptionOfType(CannotRunException.class)
			.isThrownBy(() -> new Comparer(List.of(out())).compare(List.of("a.xml"), "A"))
			.withMessage(out() + " is on the class path, but does not exist.");
	}

}
