package dev.beanwright.convert.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Which XML comments belong to which element.
 */
public final class Comments {

	private Comments() {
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
		List<Comment> below = new ArrayList<>();
		Node node = element.getNextSibling();
		for (; node != null && !(node instanceof Element); node = node.getNextSibling()) {
			if (node instanceof Comment comment) {
				below.add(comment);
			}
		}
		// After the last element, no other can claim them.
		boolean last = node == null;
		below.stream().filter((comment) -> last || trailsAnElement(comment)).forEach(comments::add);
		return List.copyOf(comments);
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
		List<Comment> comments = new ArrayList<>();
		for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
			comments.addAll((node instanceof Comment comment) ? List.of(comment) : within(node));
		}
		return comments;
	}

	public static List<String> texts(List<Comment> comments) {
		return comments.stream().map(Comment::getData).toList();
	}

}
