package dev.beanwright.conventions.syntax;

/**
 * Reads a file's imports with the lexer. They are simple, and in an outline they would be
 * most of what is left for the parser.
 */
final class Header {

	private Header() {
	}

	/**
	 * Records the imports, and returns the text without them but with its lines in place.
	 */
	static String takeImports(String text, JavaFile file) {
		Lexer lexer = new Lexer(text);
		StringBuilder rest = new StringBuilder();
		int copied = 0;
		for (int token = lexer.next(); token != Lexer.END && token != '{'; token = lexer.next()) {
			int start = lexer.start();
			// One that is not understood stays in the text, for the parser to object to.
			if (lexer.is("import") && read(lexer, file)) {
				rest.append(text, copied, start);
				rest.append("\n".repeat((int) text.substring(start, lexer.end()).lines().count() - 1));
				copied = lexer.end();
			}
		}
		return rest.append(text, copied, text.length()).toString();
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
