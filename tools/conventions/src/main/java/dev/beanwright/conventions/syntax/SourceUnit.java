package dev.beanwright.conventions.syntax;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;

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

	final SourceFile source;

	private final boolean doubleByte;

	private @Nullable List<TypeDecl> types;

	private @Nullable List<TypeDecl> withCode;

	SourceUnit(SourceFile source, BuildModule module) throws UnreadableException {
		this.source = source;
		this.module = module;
		Survey first = new Survey(text(false));
		Survey second = first.suspect ? new Survey(text(true)) : first;
		this.doubleByte = first.suspect && !second.suspect;
		this.survey = this.doubleByte ? second : first;
	}

	private String text(boolean doubleByte) throws UnreadableException {
		String draft = this.source.draft();
		if (draft != null) {
			return draft;
		}
		return doubleByte ? SourceText.read(this.source.location(), DOUBLE_BYTE)
				: SourceText.read(this.source.location());
	}

	/** Its top-level types, read in as much detail as the triage asks for. */
	List<TypeDecl> types(TypeIndex index, SourceTree tree, Triage triage) {
		if (this.types == null) {
			if (this.survey.suspect || triage.needsBodies(this.survey)) {
				this.types = withCode(index, tree);
			}
			else if (triage.needsAllMethods(this.survey)) {
				this.types = read(index, tree, Outline::of, false);
			}
			else {
				this.types = read(index, tree, (text) -> Outline.lean(text, triage.onMembers()), false);
				this.types.forEach((type) -> type.file().inFull = () -> read(index, tree, Outline::of, false));
			}
		}
		return this.types;
	}

	private List<TypeDecl> withCode(TypeIndex index, SourceTree tree) {
		if (this.withCode == null) {
			this.withCode = read(index, tree, UnaryOperator.identity(), true);
		}
		return this.withCode;
	}

	private List<TypeDecl> read(TypeIndex index, SourceTree tree, UnaryOperator<String> cut, boolean withBodies) {
		try {
			String text = text(this.doubleByte);
			JavaFile file = new JavaFile(index, Origin.PROJECT, this.source, this.module);
			file.survey = this.survey;
			file.withCode = () -> withCode(index, tree);
			return SourceReader.read(file, cut.apply(text), withBodies).types;
		}
		catch (UnreadableException ex) {
			tree.skip(this.source, ex);
			return List.of();
		}
	}

}
