package dev.beanwright.conventions.syntax;

import dev.beanwright.conventions.source.UnreadableException;

/**
 * Reads a file's imports with the lexer. They are simple, and in an outline they would be
 * most of what is left for the parser.
 */
final class Header {

	private Header() {
	}

	/** Records the import that the lexer stands at. */
	static void readImport(Lexer lexer, JavaFile file, int line) throws UnreadableException {
		if (!read(lexer, file)) {
			throw new UnreadableException("not valid Java near line " + line + ": the import does not end");
		}
	}

	private static boolean read(Lexer lexer, JavaFile file) {
		StringBuilder name = new StringBuilder();
		String modifier = "";
		int previous = '.';
		for (int token = lexer.next(); token != ';'; token = lexer.next()) {
			if (token == Lexer.WORD && previous == Lexer.WORD) {
				modifier += name;
				name.setLength(0);
			}
			else if (token != Lexer.WORD && token != '.' && token != '*') {
				return false;
			}
			name.append(lexer.word());
			previous = token;
		}
		String imported = name.toString();
		if (modifier.equals("module")) {
			file.wildcards.addAll(ClassPath.packagesOfModule(imported));
		}
		else if (imported.endsWith(".*")) {
			file.wildcards.add(imported.substring(0, imported.length() - 2).intern());
		}
		else {
			file.imports.put(Type.simpleName(imported).intern(), imported.intern());
		}
		return modifier.isEmpty() || modifier.equals("module") || modifier.equals("static");
	}

}
