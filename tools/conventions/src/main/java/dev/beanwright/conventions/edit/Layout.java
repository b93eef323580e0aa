package dev.beanwright.conventions.edit;

import java.util.List;
import java.util.Optional;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;

/**
 * Lays out new code as the code around it is.
 */
final class Layout {

	private static final int WIDTH = 120;

	private Layout() {
	}

	/** Constants go after the static fields with which a class begins. */
	static Edit.Replacement constants(JavaText file, Span owner, List<String> declarations) {
		TypeDeclaration<?> type = (TypeDeclaration<?>) nodeAt(file, owner);
		List<Span> members = type.getMembers().stream().map(file::withComments).toList();
		int first = members.isEmpty() ? owner.end() - 1 : members.get(0).start();
		if (!file.startsLine(first)) {
			return new Edit.Replacement(file, Span.at(first),
					((file.text().charAt(first - 1) != ' ') ? " " : "") + String.join(" ", declarations) + " ");
		}
		if (members.isEmpty()) {
			String indent = file.indent(first) + step(file);
			return new Edit.Replacement(file, Span.at(file.lineStart(first)),
					indent + String.join("\n" + indent, declarations) + "\n");
		}
		String indent = file.indent(first);
		boolean spaced = (members.size() > 1) ? isAfterBlankLine(file, members.get(1).start())
				: isAfterBlankLine(file, first);
		String between = (spaced ? "\n\n" : "\n") + indent;
		long leading = type.getMembers()
			.stream()
			.takeWhile((member) -> member instanceof FieldDeclaration field && field.isStatic())
			.count();
		return (leading > 0)
				? new Edit.Replacement(file, Span.at(members.get((int) leading - 1).end()),
						between + String.join(between, declarations))
				: new Edit.Replacement(file, Span.at(file.lineStart(first)),
						indent + String.join(between, declarations) + "\n\n");
	}

	private static boolean isAfterBlankLine(JavaText file, int offset) {
		int start = file.lineStart(offset);
		return start > 0 && file.startsLine(start - 1);
	}

	/** New parameters stay on the line if they fit and the old ones share lines too. */
	static Edit.Replacement additions(JavaText file, Span owner, List<Edit.Addition> additions) {
		Node node = nodeAt(file, owner);
		List<? extends Node> items = (node instanceof MethodDeclaration method) ? method.getParameters()
				: ((MethodCallExpr) node).getArguments();
		SimpleName name = ((NodeWithSimpleName<?>) node).getName();
		List<Span> old = items.stream().map(file::span).toList();
		int at = old.isEmpty() ? file.next("(", name) + 1 : old.get(old.size() - 1).end();
		Optional<String> wrapped = old.stream().map(Span::start).filter(file::startsLine).map(file::indent).findFirst();
		String indent = wrapped.orElse(file.indent(file.span(name).start()) + step(file).repeat(2));
		int used = width(file.of(new Span(file.lineStart(at), file.lineEnd(at))));
		boolean oneToALine = (wrapped.isPresent() && old.stream().skip(1).map(Span::start).allMatch(file::startsLine))
				|| additions.stream().anyMatch((addition) -> !addition.comments().isEmpty()) || (old.isEmpty()
						&& used + additions.stream().mapToInt((one) -> one.text().length() + 2).sum() > WIDTH);
		StringBuilder text = new StringBuilder();
		for (Edit.Addition addition : additions) {
			boolean first = old.isEmpty() && text.isEmpty();
			used += addition.text().length() + 2;
			if (oneToALine || used > WIDTH) {
				text.append(first ? "\n" : ",\n");
				addition.comments().forEach((line) -> text.append(indent).append(line).append('\n'));
				text.append(indent);
				used = width(indent + addition.text() + ") {");
			}
			else if (!first) {
				text.append(", ");
			}
			text.append(addition.text());
		}
		return new Edit.Replacement(file, Span.at(at), text.toString());
	}

	private static int width(String line) {
		return line.replace("\t", "    ").length();
	}

	/** One level of the file's indentation. */
	private static String step(JavaText file) {
		return file.unit()
			.getTypes()
			.stream()
			.flatMap((type) -> type.getMembers().stream())
			.map((member) -> file.indent(file.span(member).start()))
			.filter((indent) -> !indent.isEmpty())
			.findFirst()
			.orElse("\t");
	}

	private static Node nodeAt(JavaText file, Span span) {
		return file.unit()
			.findFirst(Node.class, (node) -> node instanceof NodeWithSimpleName && file.span(node).equals(span))
			.orElseThrow();
	}

}
