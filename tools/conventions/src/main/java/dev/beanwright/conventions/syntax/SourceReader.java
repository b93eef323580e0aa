package dev.beanwright.conventions.syntax;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import com.github.javaparser.ParseStart;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.TypeParameter;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.UnreadableException;
import dev.beanwright.conventions.syntax.Type.Form;

/**
 * Parses Java text and keeps its declarations. The syntax tree itself is let go.
 */
final class SourceReader {

	private final JavaFile file;

	private final Outline outline;

	private SourceReader(JavaFile file, Outline outline) {
		this.file = file;
		this.outline = outline;
	}

	static JavaFile read(JavaFile file, String text) throws UnreadableException {
		try {
			Outline outline = Outline.ofFile(text, file, file.configures);
			new SourceReader(file, outline).read(Parser.parse(ParseStart.COMPILATION_UNIT, outline));
			return file;
		}
		catch (StackOverflowError ex) {
			throw Parser.tooDeep(ex);
		}
	}

	/** Reads a body that was cut from the same text. */
	static Body read(MethodDecl method, Outline.Cut cut, String text) throws UnreadableException {
		try {
			return new BodyReader(method, method.parameters)
				.read(Parser.parse(ParseStart.BLOCK, Outline.ofBody(text, cut)));
		}
		catch (StackOverflowError ex) {
			throw Parser.tooDeep(ex);
		}
	}

	private void read(CompilationUnit unit) {
		this.file.packageName = unit.getPackageDeclaration().map((name) -> name.getNameAsString().intern()).orElse("");
		unit.getTypes().forEach((type) -> this.file.types.add(type(type, null)));
	}

	private TypeDecl type(TypeDeclaration<?> node, @Nullable TypeDecl enclosing) {
		TypeDecl type = new TypeDecl(this.file, enclosing, node.getNameAsString(), Parser.line(node.getName()));
		describe(type, node, node.getModifiers());
		if (node instanceof NodeWithImplements<?> implementing) {
			implementing.getImplementedTypes().forEach((name) -> type.interfaces.add(Expressions.typeName(name)));
		}
		if (node instanceof ClassOrInterfaceDeclaration plain && !plain.isInterface()) {
			type.superclass = plain.getExtendedTypes().getFirst().map(Expressions::typeName).orElse(null);
			type.modifiers |= (enclosing != null && enclosing.isInterface()) ? Modifier.STATIC : 0;
		}
		else if (node instanceof RecordDeclaration || node instanceof EnumDeclaration) {
			type.modifiers |= Modifier.STATIC | Modifier.FINAL;
			type.superclass = TypeName.of(node.isEnumDeclaration() ? "java.lang.Enum" : "java.lang.Record");
		}
		else {
			type.modifiers |= Modifier.INTERFACE | Modifier.ABSTRACT | Modifier.STATIC;
			node.ifClassOrInterfaceDeclaration((contract) -> contract.getExtendedTypes()
				.forEach((name) -> type.interfaces.add(Expressions.typeName(name))));
		}
		node.getMembers().forEach((member) -> member(member, type));
		node.ifRecordDeclaration((record) -> components(record, type));
		type.initializers = new BodyReader(type, List.of()).readInitializers(node);
		if (this.file.configures) {
			type.mentions = Expressions.mentions(node, this.file.imports);
		}
		return type;
	}

	private void member(BodyDeclaration<?> node, TypeDecl owner) {
		if (node instanceof TypeDeclaration<?> nested) {
			owner.nested.add(type(nested, owner));
		}
		else if (node instanceof FieldDeclaration fields) {
			for (VariableDeclarator variable : fields.getVariables()) {
				VariableDecl field = new VariableDecl(owner, variable.getNameAsString(),
						Parser.line(variable.getName()), Expressions.typeName(variable.getType()));
				describe(field, fields, fields.getModifiers());
				field.initializer = variable.getInitializer()
					.map((value) -> Expressions.value(value, field))
					.orElse(null);
				owner.fields.add(field);
			}
		}
		else if (node instanceof MethodDeclaration source) {
			MethodDecl method = callable(source, owner, Expressions.typeName(source.getType()), source.getBody());
			method.modifiers |= (owner.isInterface() && !method.isPrivate()) ? Modifier.PUBLIC : 0;
			method.modifiers |= (owner.isInterface() && source.getBody().isEmpty()) ? Modifier.ABSTRACT : 0;
			owner.methods.add(method);
		}
		else if (node instanceof ConstructorDeclaration source) {
			owner.constructors.add(callable(source, owner, TypeName.of("void"), Optional.of(source.getBody())));
		}
		else if (node instanceof AnnotationMemberDeclaration source) {
			MethodDecl attribute = new MethodDecl(owner, source.getNameAsString(), Parser.line(source.getName()),
					Expressions.typeName(source.getType()));
			describe(attribute, source, source.getModifiers());
			attribute.defaultValue = source.getDefaultValue()
				.map((value) -> Expressions.values(value, attribute))
				.orElse(null);
			owner.methods.add(attribute);
		}
	}

	private MethodDecl callable(CallableDeclaration<?> node, TypeDecl owner, TypeName result,
			Optional<BlockStmt> code) {
		MethodDecl method = new MethodDecl(owner, node.getNameAsString(), Parser.line(node.getName()), result);
		describe(method, node, node.getModifiers());
		method.parameters = variables(node.getParameters(), method);
		code.ifPresent((block) -> readBody(method, block));
		return method;
	}

	private void readBody(MethodDecl method, BlockStmt code) {
		method.cut = code.isEmpty() ? this.outline.cutAt(code.getBegin().orElseThrow().line) : null;
		if (!code.isEmpty() || this.file.configures) {
			method.body = new BodyReader(method, method.parameters).read(code);
		}
	}

	private void components(RecordDeclaration node, TypeDecl type) {
		MethodDecl canonical = new MethodDecl(type, type.name(), Parser.line(node.getName()), TypeName.of("void"));
		canonical.parameters = variables(node.getParameters(), canonical);
		for (CompactConstructorDeclaration compact : node.getCompactConstructors()) {
			describe(canonical, compact, compact.getModifiers());
			readBody(canonical, compact.getBody());
		}
		if (type.constructors.stream().map(SourceReader::spelling).noneMatch(spelling(canonical)::equals)) {
			type.constructors.add(canonical);
		}
		for (VariableDecl field : variables(node.getParameters(), type)) {
			// The constructor is what Spring injects, so the annotations count there
			// alone.
			field.annotations = List.of();
			field.modifiers = Modifier.PRIVATE | Modifier.FINAL;
			type.fields.add(field);
		}
	}

	// Types cannot be resolved while files are still being read.
	private static List<String> spelling(MethodDecl constructor) {
		return constructor.parameters.stream().map((parameter) -> parameter.type.erasure()).toList();
	}

	private List<VariableDecl> variables(List<Parameter> nodes, Declaration parent) {
		List<VariableDecl> variables = new ArrayList<>();
		for (Parameter node : nodes) {
			TypeName type = Expressions.typeName(node.getType());
			VariableDecl variable = new VariableDecl(parent, node.getNameAsString(), Parser.line(node.getName()),
					node.isVarArgs() ? TypeName.around(Form.ARRAY, type) : type);
			describe(variable, node, node.getModifiers());
			variables.add(variable);
		}
		return List.copyOf(variables);
	}

	private void describe(Declaration declaration, NodeWithAnnotations<?> node,
			List<com.github.javaparser.ast.Modifier> modifiers) {
		declaration.annotations = List
			.copyOf(node.getAnnotations().stream().map((one) -> Expressions.annotation(one, declaration)).toList());
		if (node instanceof NodeWithTypeParameters<?> generic && generic.isGeneric()) {
			declaration.typeParameters = generic.getTypeParameters()
				.stream()
				.map(TypeParameter::getNameAsString)
				.toList();
		}
		for (com.github.javaparser.ast.Modifier modifier : modifiers) {
			declaration.modifiers |= switch (modifier.getKeyword()) {
				case PUBLIC -> Modifier.PUBLIC;
				case PROTECTED -> Modifier.PROTECTED;
				case PRIVATE -> Modifier.PRIVATE;
				case ABSTRACT -> Modifier.ABSTRACT;
				case STATIC -> Modifier.STATIC;
				case FINAL -> Modifier.FINAL;
				default -> 0;
			};
		}
	}

}
