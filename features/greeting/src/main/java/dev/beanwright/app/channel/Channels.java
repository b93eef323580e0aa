package dev.beanwright.app.channel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;

import dev.beanwright.hello.Hello;

/**
 * Every {@link Hello} bean, as a channel. A channel is named like its bean without the
 * last word, so {@code stdoutHello} is {@code stdout}.
 */
@Component
public class Channels {

	private static final Pattern BEAN_NAME = Pattern.compile("([\\w-]{1,64}?)([A-Z][a-z]+)?");

	private final SortedMap<String, Hello> channels = new TreeMap<>();

	private final String defaultName;

	Channels(Map<String, Hello> beans, ChannelProperties settings) {
		beans.forEach(this::add);
		this.defaultName = settings.channel().strip();
		if (!this.channels.containsKey(this.defaultName)) {
			throw new FailureAnalyzedException("hello.channel is '" + this.defaultName + "', which is not a channel.",
					"Set hello.channel to one of " + names() + ".");
		}
	}

	private void add(String beanName, Hello hello) {
		Matcher matcher = BEAN_NAME.matcher(beanName);
		if (!matcher.matches()) {
			throw new FailureAnalyzedException("The Hello bean '" + beanName + "' does not give a channel's name.",
					"Name it like 'stdoutHello', with up to 64 letters, digits, '-' and '_' before the last word.");
		}
		if (this.channels.putIfAbsent(matcher.group(1), hello) != null) {
			throw new FailureAnalyzedException("Two channels are named '" + matcher.group(1) + "'.",
					"Give one of them another name.");
		}
	}

	public List<String> names() {
		return List.copyOf(this.channels.keySet());
	}

	public String defaultName() {
		return this.defaultName;
	}

	public boolean contains(String name) {
		return this.channels.containsKey(name);
	}

	public Hello get(String name) {
		return Objects.requireNonNull(this.channels.get(name), () -> "There is no channel named " + name);
	}

}
