package dev.beanwright.conventions.syntax;

import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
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

	final SourceFile source;

	private final SourceTree tree;

	private final boolean doubleByte;

	private @Nullable List<TypeDecl> types;

	// The bodies of one file are often asked for together.
	private SoftReference<String> text = new SoftReference<>(null);

	SourceUnit(SourceTree tree, SourceFile source, BuildModule module) throws UnreadableException {
		this.tree = tree;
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

	private String text() throws UnreadableException {
		String known = this.text.get();
		if (known == null) {
			known = text(this.doubleByte);
			this.text = new SoftReference<>(known);
		}
		return known;
	}

	List<TypeDecl> types(TypeIndex index, Triage triage) {
		if (this.types == null) {
			JavaFile file = new JavaFile(index, Origin.PROJECT, this.source, this.module);
			file.unit = this;
			file.configures = this.survey.suspect || triage.needsBodies(this.survey);
			try {
				this.types = SourceReader.read(file, text(this.doubleByte)).types;
			}
			catch (UnreadableException ex) {
				this.tree.skip(this.source, ex);
				this.types = List.of();
			}
		}
		return this.types;
	}

	boolean has(Outline.Cut body, String word) {
		try {
			String all = text();
			return body.end() <= all.length() && all.substring(body.start(), body.end()).contains(word);
		}
		catch (UnreadableException ex) {
			this.tree.skip(this.source, ex);
			return false;
		}
	}

	Body read(MethodDecl method, Outline.Cut body) {
		try {
			return SourceReader.read(method, body, text());
		}
		catch (UnreadableException ex) {
			this.tree.skip(this.source, ex);
			return Body.EMPTY;
		}
	}

}
