package dev.beanwright.app.channel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.stereotype.Component;

import dev.beanwright.hello.Hello;

/**
 * Every {@link Channel}, by name. A {@link Hello} bean that has none is a channel named
 * like the bean without its last word: {@code faxHello} is {@code fax}.
 */
@Component
public class Channels {

	private final SortedMap<String, Hello> channels = new TreeMap<>();

	private final String defaultName;

	Channels(List<Channel> named, Map<String, Hello> beans, ChannelProperties settings) {
		named.forEach(this::add);
		beans.forEach((bean, hello) -> {
			if (named.stream().map(Channel::hello).noneMatch(hello::equals)) {
				add(new Channel(bean.replaceFirst("(?<=.)[A-Z][a-z]+$", ""), hello));
			}
		});
		this.defaultName = settings.channel().strip();
		if (!this.channels.containsKey(this.defaultName)) {
			throw new FailureAnalyzedException("hello.channel is '" + this.defaultName + "', which is not a channel.",
					"Set hello.channel to one of " + names() + ".");
		}
	}

	private void add(Channel channel) {
		if (this.channels.putIfAbsent(channel.name(), channel.hello()) != null) {
			throw new FailureAnalyzedException("Two channels are named '" + channel.name() + "'.",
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
