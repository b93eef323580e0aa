package dev.beanwright.conventions.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.WildcardType;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Type.Form;

/**
 * Translates the parser's types, annotations and constant expressions.
 */
final class Expressions {

	private static final Pattern CLASS_NAME = Pattern.compile("[a-z][a-z0-9_.]*\\.[A-Z]\\w*");

	private Expressions() {
	}

	static TypeName typeName(com.github.javaparser.ast.type.Type node) {
		if (node instanceof ClassOrInterfaceType named) {
			List<TypeName> arguments = named.getTypeArguments()
				.map((all) -> all.stream().map(Expressions::typeName).toList())
				.orElse(List.of());
			return new TypeName(Form.CLASS, named.getNameWithScope().intern(), arguments);
		}
		if (node instanceof ArrayType array) {
			return TypeName.around(Form.ARRAY, typeName(array.getComponentType()));
		}
		if (node instanceof WildcardType wildcard) {
			return wildcard.getSuperType()
				.map((bound) -> TypeName.around(Form.SUPER, typeName(bound)))
				.orElseGet(() -> TypeName.around(Form.EXTENDS,
						wildcard.getExtendedType().map(Expressions::typeName).orElse(TypeName.of(Type.OBJECT))));
		}
		return TypeName.of(node.asString());
	}

	static Annotation annotation(AnnotationExpr node, Declaration scope) {
		Map<String, List<Value>> attributes = new HashMap<>();
		node.ifSingleMemberAnnotationExpr((single) -> attributes.put("value", values(single.getMemberValue(), scope)));
		node.ifNormalAnnotationExpr((normal) -> normal.getPairs()
			.forEach((pair) -> attributes.put(pair.getNameAsString().intern(), values(pair.getValue(), scope))));
		return new Annotation(node.getNameAsString(), attributes, scope, Parser.line(node));
	}

	static List<Value> values(Expression node, Declaration scope) {
		if (node instanceof ArrayCreationExpr array && array.getInitializer().isPresent()) {
			return values(array.getInitializer().get(), scope);
		}
		return (node instanceof ArrayInitializerExpr array)
				? array.getValues().stream().map((element) -> value(element, scope)).toList()
				: List.of(value(node, scope));
	}

	static Value value(Expression node, Declaration scope) {
		if (node instanceof StringLiteralExpr string) {
			return new Value.Literal(string.asString());
		}
		if (node instanceof TextBlockLiteralExpr block) {
			return new Value.Literal(block.getValue().strip());
		}
		if (node instanceof LiteralStringValueExpr literal) {
			return new Value.Literal(literal.getValue());
		}
		if (node instanceof BooleanLiteralExpr flag) {
			return new Value.Literal(String.valueOf(flag.getValue()));
		}
		if (node instanceof EnclosedExpr enclosed) {
			return value(enclosed.getInner(), scope);
		}
		if (node instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS) {
			return new Value.Sum(value(sum.getLeft(), scope), value(sum.getRight(), scope));
		}
		if (node instanceof ClassExpr literal) {
			return new Value.ClassLiteral(typeName(literal.getType()).name(), scope);
		}
		if (node instanceof AnnotationExpr nested) {
			return new Value.Nested(annotation(nested, scope));
		}
		String name = dottedName(node);
		return (name != null) ? new Value.Constant(name.intern(), scope) : new Value.Unknown(Parser.line(node));
	}

	/** The text of {@code a} or {@code a.b.c}, and null for any other expression. */
	static @Nullable String dottedName(Expression node) {
		if (node instanceof FieldAccessExpr access) {
			String scope = dottedName(access.getScope());
			return (scope != null) ? scope + "." + access.getNameAsString() : null;
		}
		return (node instanceof NameExpr name) ? name.getNameAsString() : null;
	}

	/**
	 * The names within a type that may be the names of types, with the first line of
	 * each.
	 */
	static Map<String, Integer> mentions(TypeDeclaration<?> type, Map<String, String> imports) {
		Map<String, Integer> mentions = new LinkedHashMap<>();
		type.walk((node) -> {
			String name = null;
			if (node instanceof ClassOrInterfaceType named) {
				name = named.getNameWithScope();
			}
			else if (node instanceof AnnotationExpr annotation) {
				name = annotation.getNameAsString();
			}
			else if (node instanceof MethodCallExpr call && call.getScope().isEmpty()) {
				name = imports.get(call.getNameAsString());
			}
			else if (node instanceof StringLiteralExpr string) {
				name = CLASS_NAME.matcher(string.getValue()).matches() ? string.getValue() : null;
			}
			else if (node instanceof Expression expression) {
				name = dottedName(expression);
			}
			String topLevel = (name != null) ? upToFirstCapital(imports.getOrDefault(name, name)) : null;
			if (topLevel != null) {
				mentions.merge(topLevel.intern(), Parser.line(node), Math::min);
			}
		});
		return mentions;
	}

	private static @Nullable String upToFirstCapital(String name) {
		for (int start = 0; start < name.length();) {
			int dot = name.indexOf('.', start);
			int end = (dot < 0) ? name.length() : dot;
			if (Character.isUpperCase(name.charAt(start))) {
				return name.substring(0, end);
			}
			start = end + 1;
		}
		return null;
	}

}
