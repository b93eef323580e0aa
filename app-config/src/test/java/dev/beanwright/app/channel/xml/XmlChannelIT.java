package dev.beanwright.app.channel.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

class XmlChannelIT {

	@Test
	void sayGreetsThroughTheXmlBean() {
		Jar say = Jar.run("say", "--hello.channel=xml");
		assertThat(say.exitCode()).isZero();
		assertThat(say.output().lines()).containsExactly("Xml @Bean says Hey World");
	}

	@Test
	void operatorsFileReplacesTheXml() throws IOException {
		String bundled = new ClassPathResource("legacy/hello.xml").getContentAsString(StandardCharsets.UTF_8);
		Path file = Files.writeString(Scratch.folder().resolve("own.xml"),
				bundled.replace("Xml @Bean says Hey", "Ahoy"));
		Jar say = Jar.run("say", "--hello.channel=xml", "--hello.legacy.locations=file:" + file);
		assertThat(say.exitCode()).isZero();
		assertThat(say.output().lines()).containsExactly("Ahoy World");
	}

	@Test
	void brokenXmlEndsTheStartWithAReport() throws IOException {
		Path file = Files.writeString(Scratch.folder().resolve("broken.xml"), "<beans");
		Jar server = Jar.run("--hello.legacy.locations=file:" + file);
		assertThat(server.exitCode()).isOne();
		assertThat(server.output()).containsSubsequence("Description:", "broken.xml", "Line 1", "Action:");
	}

}
