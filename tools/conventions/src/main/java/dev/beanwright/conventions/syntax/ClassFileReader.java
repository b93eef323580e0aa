package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.signature.SignatureWriter;

import dev.beanwright.conventions.syntax.Type.Form;

/**
 * Reads the declarations in a class file, without loading the class.
 */
final class ClassFileReader extends ClassVisitor {

	private static final int MAJOR_VERSION_OFFSET = 7;

	private final TypeDecl type;

	private ClassFileReader(TypeDecl type) {
		super(Opcodes.ASM9);
		this.type = type;
	}

	static TypeDecl read(JavaFile file, String qualifiedName, byte[] bytes) {
		file.packageName = qualifiedName.substring(0, Math.max(qualifiedName.lastIndexOf('.'), 0));
		TypeDecl type = new TypeDecl(file, null, Type.simpleName(qualifiedName), 1);
		// ASM refuses versions newer than itself, though what is read here has not
		// changed.
		bytes[MAJOR_VERSION_OFFSET] = (byte) Math.min(bytes[MAJOR_VERSION_OFFSET], Opcodes.V17);
		new ClassReader(bytes).accept(new ClassFileReader(type), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
		return type;
	}

	@Override
	public void visit(int version, int access, String name, @Nullable String signature, @Nullable String superName,
			String[] interfaces) {
		this.type.modifiers = access;
		List<TypeName> supertypes = new ArrayList<>();
		if (signature != null) {
			List<String> parameters = new ArrayList<>();
			new SignatureReader(signature).accept(new Signature(supertypes::add, parameters::add));
			this.type.typeParameters = parameters;
		}
		else if (superName != null) {
			Stream.concat(Stream.of(superName), Stream.of(interfaces)).forEach((one) -> supertypes.add(named(one)));
		}
		if (!supertypes.isEmpty()) {
			this.type.superclass = supertypes.remove(0);
			this.type.interfaces.addAll(supertypes);
		}
	}

	@Override
	public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
		return annotate(this.type, descriptor);
	}

	@Override
	public @Nullable FieldVisitor visitField(int access, String name, String descriptor, @Nullable String signature,
			@Nullable Object value) {
		if (value != null) {
			VariableDecl field = new VariableDecl(this.type, name, 1,
					named(org.objectweb.asm.Type.getType(descriptor)));
			field.modifiers = access;
			field.initializer = new Value.Literal(value.toString());
			this.type.fields.add(field);
		}
		return null;
	}

	@Override
	public MethodVisitor visitMethod(int access, String name, String descriptor, @Nullable String signature,
			String @Nullable [] exceptions) {
		MethodDecl method = new MethodDecl(this.type, name, 1, named(org.objectweb.asm.Type.getReturnType(descriptor)));
		method.modifiers = access;
		method.parameters = Stream.of(org.objectweb.asm.Type.getArgumentTypes(descriptor))
			.map((parameter) -> new VariableDecl(method, "", 1, named(parameter)))
			.toList();
		this.type.methods.add(method);
		return new MethodVisitor(Opcodes.ASM9) {

			@Override
			public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
				return annotate(method, annotation);
			}

		};
	}

	private static AnnotationVisitor annotate(Declaration target, String descriptor) {
		Map<String, List<Value>> attributes = new HashMap<>();
		return new Attributes(target, attributes, "") {

			@Override
			public void visitEnd() {
				String name = named(org.objectweb.asm.Type.getType(descriptor)).name();
				target.annotations = Stream
					.concat(target.annotations.stream(), Stream.of(new Annotation(name, attributes, target, 1)))
					.toList();
			}

		};
	}

	private static TypeName named(org.objectweb.asm.Type type) {
		return named(type.getClassName());
	}

	private static TypeName named(String internalName) {
		return TypeName.of(internalName.replace('/', '.').replace('$', '.'));
	}

	private static class Attributes extends AnnotationVisitor {

		private final Declaration scope;

		private final Map<String, List<Value>> values;

		private final String arrayName;

		Attributes(Declaration scope, Map<String, List<Value>> values, String arrayName) {
			super(Opcodes.ASM9);
			this.scope = scope;
			this.values = values;
			this.arrayName = arrayName;
		}

		@Override
		public void visit(@Nullable String name, Object value) {
			this.values.computeIfAbsent((name != null) ? name : this.arrayName, (key) -> new ArrayList<>())
				.add((value instanceof org.objectweb.asm.Type literal)
						? new Value.ClassLiteral(named(literal).name(), this.scope)
						: new Value.Literal(value.toString()));
		}

		@Override
		public AnnotationVisitor visitArray(String name) {
			return new Attributes(this.scope, this.values, name);
		}

	}

	/**
	 * Hands on each complete type in a generic signature.
	 */
	private static final class Signature extends SignatureVisitor {

		private final Consumer<TypeName> types;

		private final Consumer<String> parameters;

		private final List<TypeName> arguments = new ArrayList<>();

		private String name = "";

		Signature(Consumer<TypeName> types, Consumer<String> parameters) {
			super(Opcodes.ASM9);
			this.types = types;
			this.parameters = parameters;
		}

		@Override
		public void visitFormalTypeParameter(String parameter) {
			this.parameters.accept(parameter);
		}

		@Override
		public SignatureVisitor visitClassBound() {
			return new SignatureWriter();
		}

		@Override
		public SignatureVisitor visitInterfaceBound() {
			return new SignatureWriter();
		}

		@Override
		public void visitBaseType(char descriptor) {
			this.types.accept(named(org.objectweb.asm.Type.getType(String.valueOf(descriptor))));
		}

		@Override
		public void visitTypeVariable(String variable) {
			this.types.accept(TypeName.of(variable));
		}

		@Override
		public SignatureVisitor visitArrayType() {
			return new Signature((type) -> this.types.accept(TypeName.around(Form.ARRAY, type)), this.parameters);
		}

		@Override
		public void visitClassType(String internalName) {
			this.name = named(internalName).name();
		}

		@Override
		public void visitInnerClassType(String inner) {
			this.name += "." + inner;
			this.arguments.clear();
		}

		@Override
		public void visitTypeArgument() {
			this.arguments.add(TypeName.around(Form.EXTENDS, TypeName.of(Type.OBJECT)));
		}

		@Override
		public SignatureVisitor visitTypeArgument(char wildcard) {
			Form form = (wildcard != SUPER) ? Form.EXTENDS : Form.SUPER;
			return new Signature(
					(type) -> this.arguments.add((wildcard != INSTANCEOF) ? TypeName.around(form, type) : type),
					this.parameters);
		}

		@Override
		public void visitEnd() {
			this.types.accept(new TypeName(Form.CLASS, this.name, List.copyOf(this.arguments)));
			this.arguments.clear();
		}

	}

}
