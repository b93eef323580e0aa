package dev.beanwright.convert.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Which XML comments belong to which element. Commented-out XML and licence headers
 * belong to none.
 */
public final class Comments {

	/** Markup that was commented out, with or without its first angle bracket. */
	private static final Pattern XML = Pattern.compile(
			"(?m)^\\s*</?[A-Za-z]|<[\\w:-]+\\s+[\\w:-]+\\s*=\\s*[\"']" + "|\\A\\s*[a-z][\\w:-]*\\s+[\\w:-]+=[\"']");

	private static final Pattern LICENCE = Pattern.compile(
			"(?i)\\bcopyright\\b|\\blicensed (to|under)\\b|SPDX-License|all rights reserved|General Public License");

	private Comments() {
	}

	/** Whether it says something about the beans. Old XML may also hold old passwords. */
	static boolean isFit(Comment comment) {
		return !XML.matcher(comment.getData()).find() && !LICENCE.matcher(comment.getData()).find();
	}

	/** Those above the element, and the one that follows it on the same line. */
	public static List<Comment> of(Element element) {
		Deque<Comment> comments = new ArrayDeque<>();
		for (Node node = element.getPreviousSibling(); node != null
				&& !(node instanceof Element); node = node.getPreviousSibling()) {
			if (node instanceof Comment comment && !trailsAnElement(comment)) {
				comments.addFirst(comment);
			}
		}
		following(element).takeWhile((node) -> !(node instanceof Element)).forEach((node) -> {
			if (node instanceof Comment comment && trailsAnElement(comment)) {
				comments.add(comment);
			}
		});
		return comments.stream().filter(Comments::isFit).toList();
	}

	/** Those on the lines below the element, if it is the last of its parent. */
	public static List<Comment> closing(Element element) {
		if (following(element).anyMatch(Element.class::isInstance)) {
			return List.of();
		}
		return following(element).filter(Comment.class::isInstance)
			.map(Comment.class::cast)
			.filter((comment) -> !trailsAnElement(comment) && isFit(comment))
			.toList();
	}

	private static Stream<Node> following(Element element) {
		return Stream.iterate(element.getNextSibling(), Objects::nonNull, Node::getNextSibling);
	}

	private static boolean trailsAnElement(Comment comment) {
		Node before = comment.getPreviousSibling();
		if (before instanceof Text text && !text.getData().contains("\n")) {
			before = before.getPreviousSibling();
		}
		return before instanceof Element;
	}

	/** Those at any depth inside the node. */
	public static List<Comment> within(Node parent) {
		return all(parent).stream().filter(Comments::isFit).toList();
	}

	static List<Comment> all(Node parent) {
		List<Comment> comments = new ArrayList<>();
		for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
			comments.addAll((node instanceof Comment comment) ? List.of(comment) : all(node));
		}
		return comments;
	}

	public static List<String> texts(List<Comment> comments) {
		return comments.stream().map(Comment::getData).toList();
	}

}
