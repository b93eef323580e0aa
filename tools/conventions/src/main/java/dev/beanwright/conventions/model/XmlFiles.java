package dev.beanwright.conventions.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.Glob;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.UnreadableException;
import dev.beanwright.toolsupport.XmlElement;
import dev.beanwright.toolsupport.XmlException;
import dev.beanwright.toolsupport.XmlReader;

/**
 * The Spring XML of a checkout, and how resource locations lead to it.
 */
public final class XmlFiles {

	private static final Pattern SPRING = Pattern.compile("(?s)<(\\w+:)?beans\\s[^>]*springframework\\.org/schema/beans"
			+ "|<!DOCTYPE\\s+beans|<beans(?=[\\s>])(?![^>]*xmlns\\s*=)");

	private static final Pattern CLASS_NAME = Pattern.compile("(?<![\\w.])\\w++\\.[\\w.$]++");

	private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

	private static final Pattern PREFIX = Pattern.compile("^(classpath\\*?:|file:)?(\\.?/)*");

	private static final Pattern RESOURCE_ROOT = Pattern.compile("^(.*/)?src/[^/]+/(resources|webapp|java)/");

	private final List<XmlFile> files = new ArrayList<>();

	private final Map<Site, String> malformed = new LinkedHashMap<>();

	private final Map<BuildModule, Map<String, List<XmlFile>>> resolved = new HashMap<>();

	private final Set<String> classNames = new HashSet<>();

	XmlFiles(SourceTree tree, BuildModules modules) {
		for (SourceFile file : tree.files()) {
			try {
				if (file.name().equals("web.xml")) {
					noteClassNames(SourceText.read(file.location()));
				}
				if (file.hasExtension(".xml") && SPRING.matcher(SourceText.peek(file.location())).find()) {
					read(file, modules.of(file));
				}
			}
			catch (UnreadableException ex) {
				tree.skip(file, ex);
			}
		}
	}

	private void read(SourceFile file, BuildModule module) throws UnreadableException {
		String text = SourceText.read(file.location());
		noteClassNames(text);
		try {
			XmlElement root = XmlReader.read(text);
			if (XmlFile.is(root, "beans")) {
				this.files.add(new XmlFile(file, module, root, text.contains("//SPRING//DTD")));
			}
		}
		catch (XmlException ex) {
			if (!ex.isMalformed()) {
				throw new UnreadableException(String.valueOf(ex.getMessage()), ex);
			}
			// As an empty file, it shows which application loads it.
			this.files.add(new XmlFile(file, module, empty(), false));
			this.malformed.put(
					new Site(file.path(), ex.line(), file.path(), "beans", Set.copyOf(Site.suppressionsIn(text))),
					String.valueOf(ex.getMessage()));
		}
	}

	private static XmlElement empty() {
		try {
			return XmlReader.read("<beans/>");
		}
		catch (XmlException ex) {
			throw new IllegalStateException(ex);
		}
	}

	boolean isMalformed(XmlFile file) {
		return this.malformed.keySet().stream().anyMatch((site) -> site.path().equals(file.source().path()));
	}

	private void noteClassNames(String text) {
		CLASS_NAME.matcher(COMMENT.matcher(text).replaceAll(""))
			.results()
			.forEach((name) -> this.classNames.add(name.group().replace('$', '.')));
	}

	/** Whether Spring XML or a {@code web.xml} has this class's name anywhere. */
	public boolean mention(String className) {
		return this.classNames.contains(className);
	}

	public List<XmlFile> all() {
		return this.files;
	}

	/** The parser's complaint about each file that is not well-formed. */
	public Map<Site, String> malformed() {
		return this.malformed;
	}

	/** The files that an {@code import} element brings in. */
	public List<XmlFile> importedBy(XmlFile file, XmlElement element) {
		String location = element.attribute("resource").strip();
		if (location.contains(":")) {
			return at(location, file.module());
		}
		String path = sibling(file.source().path(), location);
		Glob glob = new Glob(path);
		List<XmlFile> beside = this.files.stream().filter((other) -> glob.matches(other.source().path())).toList();
		// On a class path, the same folder of another module is the same folder.
		return beside.isEmpty() ? at(onClassPath(path), file.module()) : beside;
	}

	/** The files at a location on a module's class path or in its web folder. */
	public List<XmlFile> at(String location, BuildModule from) {
		// Each loose file asks about every location that a class imports.
		return this.resolved.computeIfAbsent(from, (module) -> new HashMap<>())
			.computeIfAbsent(location, (key) -> resolve(location, from));
	}

	private List<XmlFile> resolve(String location, BuildModule from) {
		String path = withoutPrefix(location);
		Glob glob = new Glob(path);
		Glob anywhere = new Glob("**/" + path);
		List<XmlFile> found = from.visible()
			.stream()
			.flatMap((module) -> this.files.stream().filter((file) -> file.module().equals(module)))
			.filter((file) -> {
				String own = file.source().path();
				boolean unknownRoot = onClassPath(own).equals(own) || location.startsWith("file:");
				return unknownRoot ? anywhere.matches(own) : glob.matches(onClassPath(own));
			})
			.toList();
		return (location.contains("*") || found.isEmpty()) ? found : found.subList(0, 1);
	}

	public static String withoutPrefix(String location) {
		return PREFIX.matcher(location.strip()).replaceFirst("");
	}

	/** The path from a resource root, or the path itself if it lies under none. */
	public static String onClassPath(String path) {
		return RESOURCE_ROOT.matcher(path).replaceFirst("");
	}

	// Spring takes a leading slash as relative too.
	public static String sibling(String path, String location) {
		Deque<String> names = new ArrayDeque<>();
		Pattern.compile("/").splitAsStream(path + "/../" + location).forEach((name) -> {
			if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
				names.removeLast();
			}
			else if (!name.isEmpty() && !name.equals(".")) {
				names.addLast(name);
			}
		});
		return String.join("/", names);
	}

}
