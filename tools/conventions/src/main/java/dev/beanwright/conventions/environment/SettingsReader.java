package dev.beanwright.conventions.environment;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * Flattens a properties or YAML file into keys, as Boot does. YAML is read as nodes, so
 * no object is built from it.
 */
final class SettingsReader {

	private static final Pattern PROFILE_IN_NAME = Pattern.compile("(?:application|bootstrap)-(.+)\\.\\w+");

	private static final Pattern ACTIVATION = Pattern
		.compile("spring\\.(config\\.activate\\.on-profile|profiles)(\\[\\d+])?");

	/** Aliases can make a small file stand for an endless one. */
	private static final int MAX_NODES = 100_000;

	private int nodes;

	private SettingsReader() {
	}

	static List<Setting> read(SourceFile file, boolean asProperties) throws UnreadableException {
		String text = SourceText.read(file.location());
		Matcher name = PROFILE_IN_NAME.matcher(file.name());
		String fileProfile = name.matches() ? name.group(1) : "";
		List<Setting> settings = new ArrayList<>();
		try {
			for (Map<String, String> document : asProperties ? properties(text) : new SettingsReader().yaml(text)) {
				String profile = document.keySet()
					.stream()
					.filter(ACTIVATION.asMatchPredicate())
					.map(document::get)
					.reduce((one, other) -> one + "," + other)
					.orElse(fileProfile);
				document.forEach((key, value) -> settings.add(new Setting(key, value, file.path(), profile)));
			}
		}
		catch (MarkedYAMLException ex) {
			throw new UnreadableException(
					"not valid YAML near line " + (ex.getProblemMark().getLine() + 1) + ": " + ex.getProblem(), ex);
		}
		catch (IOException | IllegalArgumentException | YAMLException ex) {
			throw new UnreadableException("not readable as settings: " + ex.getMessage(), ex);
		}
		return settings;
	}

	private static List<Map<String, String>> properties(String text) throws IOException {
		List<Map<String, String>> documents = new ArrayList<>();
		for (String part : text.split("(?m)^[#!]---[ \\t]*$", -1)) {
			Properties properties = new Properties();
			properties.load(new StringReader(part));
			Map<String, String> document = new TreeMap<>();
			properties.stringPropertyNames()
				.forEach((key) -> document.put(key, properties.getProperty(key, "").strip()));
			documents.add(document);
		}
		return documents;
	}

	private List<Map<String, String>> yaml(String text) {
		// The build replaces @name@ before Boot sees it, and YAML forbids the character.
		String filtered = text.replaceAll("@([\\w.-]+)@|@\\{([\\w.-]+)}", "\\$<$1$2>");
		LoaderOptions options = new LoaderOptions();
		options.setTagInspector((tag) -> true);
		List<Map<String, String>> documents = new ArrayList<>();
		for (Node root : new Yaml(options).composeAll(new StringReader(filtered))) {
			Map<String, String> document = new TreeMap<>();
			flatten("", root, 0, document);
			documents.add(document);
		}
		return documents;
	}

	private void flatten(String key, Node node, int depth, Map<String, String> document) {
		this.nodes++;
		if (depth > SourceText.MAX_DEPTH || this.nodes > MAX_NODES) {
			throw new YAMLException("Too many aliases");
		}
		if (node instanceof MappingNode mapping) {
			Set<String> names = new HashSet<>();
			for (NodeTuple entry : mapping.getValue()) {
				String name = (entry.getKeyNode() instanceof ScalarNode scalar) ? scalar.getValue() : "";
				String joined = (key.isEmpty() || name.startsWith("[")) ? key + name : key + "." + name;
				boolean merged = name.equals("<<");
				if (!merged && entry.getKeyNode() instanceof ScalarNode && !names.add(name)) {
					throw new DuplicateKey(name, entry.getKeyNode().getStartMark());
				}
				List<Node> values = (merged && entry.getValueNode() instanceof SequenceNode all) ? all.getValue()
						: List.of(entry.getValueNode());
				values.forEach((value) -> flatten(merged ? key : joined, value, depth + 1, document));
			}
		}
		else if (node instanceof SequenceNode sequence) {
			for (int i = 0; i < sequence.getValue().size(); i++) {
				flatten(key + "[" + i + "]", sequence.getValue().get(i), depth + 1, document);
			}
		}
		else if (node instanceof ScalarNode scalar) {
			document.put(key, scalar.getValue());
		}
	}

	/** Boot refuses what most readers of YAML let pass. */
	private static final class DuplicateKey extends MarkedYAMLException {

		DuplicateKey(String name, Mark place) {
			super(null, null, "found duplicate key " + name, place);
		}

	}

}
