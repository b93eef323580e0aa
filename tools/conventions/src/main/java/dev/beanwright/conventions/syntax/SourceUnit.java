package dev.beanwright.conventions.syntax;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.source.UnreadableException;
import dev.beanwright.conventions.syntax.JavaFile.Origin;

/**
 * A Java file of the project, surveyed at once and parsed when it is needed.
 */
final class SourceUnit {

	/**
	 * Reads the two-byte encodings of East Asia, whose second byte can look like a
	 * backslash.
	 */
	private static final Charset DOUBLE_BYTE = Charset.forName("GB18030");

	final BuildModule module;

	final Survey survey;

	private final SourceFile source;

	private final boolean doubleByte;

	private @Nullable List<TypeDecl> types;

	SourceUnit(SourceFile source, BuildModule module) throws UnreadableException {
		this.source = source;
		this.module = module;
		Survey first = new Survey(SourceText.read(source.location()));
		Survey second = first.suspect ? new Survey(SourceText.read(source.location(), DOUBLE_BYTE)) : first;
		this.doubleByte = first.suspect && !second.suspect;
		this.survey = this.doubleByte ? second : first;
	}

	/** Its top-level types. The first call decides whether their bodies are read. */
	List<TypeDecl> types(TypeIndex index, SourceTree tree, boolean withBodies) {
		if (this.types == null) {
			try {
				Path location = this.source.location();
				String text = this.doubleByte ? SourceText.read(location, DOUBLE_BYTE) : SourceText.read(location);
				JavaFile file = new JavaFile(index, Origin.PROJECT, this.source, this.module);
				this.types = SourceReader.read(file, text, withBodies || this.survey.suspect).types;
			}
			catch (UnreadableException ex) {
				tree.skip(this.source, ex);
				this.types = List.of();
			}
		}
		return this.types;
	}

}
