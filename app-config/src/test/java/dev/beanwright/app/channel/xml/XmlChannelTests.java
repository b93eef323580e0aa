package dev.beanwright.app.channel.xml;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class XmlChannelTests {

	@Test
	void xmlChannelDeliversAndItsBlockedNamesAreRefused(CapturedOutput output) {
		GreetingApi greetings = new GreetingApi(RunningApp.shared(Database.DEFAULT).newUser());
		greetings.post(" PostMaster ").expectProblem(400, "'name' is blocked");
		greetings.awaitStatus(greetings.send("Reader", "xml"), "DELIVERED");
		assertThat(output.getOut().lines()).contains("Xml @Bean says Hey Reader");
		assertThat(greetings.all()).hasSize(1);
	}

}
