package dev.beanwright.app.support.greeting;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

import dev.beanwright.hello.Hello;

/**
 * The channel {@code scripted}, which does for each name what a test has told it to.
 */
public final class ScriptedHello implements Hello {

	private final Map<String, Runnable> scripts = new ConcurrentHashMap<>();

	/**
	 * Returns a new name whose every delivery runs the script.
	 */
	public String nameThat(Runnable script) {
		String name = "scripted-" + UUID.randomUUID();
		script(name, script);
		return name;
	}

	public void script(String name, Runnable script) {
		this.scripts.put(name, script);
	}

	public void accept(String name) {
		this.scripts.remove(name);
	}

	@Override
	public void sayHello(String name) {
		Optional.ofNullable(this.scripts.get(name)).ifPresent(Runnable::run);
	}

}
