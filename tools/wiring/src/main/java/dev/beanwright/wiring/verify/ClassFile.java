package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;
import org.springframework.util.StreamUtils;

/**
 * What reflection does not tell about a class: its source file, and its methods' code.
 */
final class ClassFile {

	private static final int CONSTANT_CLASS = 7;

	private final Class<?> type;

	private final byte[] bytes;

	private ClassFile(Class<?> type, byte[] bytes) {
		this.type = type;
		this.bytes = bytes;
	}

	/** Reads a class. One that was generated has no file, and so no code. */
	static ClassFile of(Class<?> type) {
		try (InputStream in = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
			return new ClassFile(type, StreamUtils.copyToByteArray(in));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** Tells whether the class refers to a class or method with this in its name. */
	boolean mentions(String... words) {
		return Stream.of(words).anyMatch(new String(this.bytes, StandardCharsets.ISO_8859_1)::contains);
	}

	/** Returns the classes that the code creates, calls, casts to or names. */
	Stream<String> classNames() {
		if (this.bytes.length == 0) {
			return Stream.empty();
		}
		ClassReader reader = new ClassReader(this.bytes);
		char[] buffer = new char[reader.getMaxStringLength()];
		return IntStream.range(1, reader.getItemCount())
			.map(reader::getItem)
			.filter((offset) -> offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS)
			.mapToObj((offset) -> reader.readUTF8(offset, buffer).replace('/', '.'));
	}

	String sourcePath() {
		StringBuilder name = new StringBuilder(this.type.getSimpleName() + ".java");
		accept(new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
			@Override
			public void visitSource(@Nullable String source, @Nullable String debug) {
				if (source != null) {
					name.replace(0, name.length(), source);
				}
			}
		});
		String folder = ClassUtils.classPackageAsResourcePath(this.type);
		return (folder.isEmpty() ? "" : folder + "/") + name;
	}

	Code code(Executable executable) {
		return (executable instanceof Method method) ? code(method.getName() + Type.getMethodDescriptor(method))
				: code("<init>" + Type.getConstructorDescriptor((Constructor<?>) executable));
	}

	Code code(String signature) {
		Code code = new Code();
		accept(new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
			@Override
			public @Nullable MethodVisitor visitMethod(int access, String name, String descriptor,
					@Nullable String generics, String @Nullable [] exceptions) {
				return signature.equals(name + descriptor) ? code : null;
			}
		});
		return code;
	}

	private void accept(ClassVisitor visitor) {
		if (this.bytes.length > 0) {
			new ClassReader(this.bytes).accept(visitor, 0);
		}
	}

	/**
	 * A call of a method or constructor.
	 *
	 * @param owner the name of its class
	 * @param signature its name and descriptor
	 * @param result the name of the class that it gives
	 */
	record Call(String owner, String signature, String result) {
	}

	/**
	 * What one method does.
	 */
	static final class Code extends MethodVisitor {

		private final List<Call> calls = new ArrayList<>();

		private int firstLine;

		// The last instruction that left a value; NEW stands for a finished object.
		private int last = Opcodes.NOP;

		private final Set<Integer> returned = new HashSet<>();

		private Code() {
			super(SpringAsmInfo.ASM_VERSION);
		}

		int firstLine() {
			return this.firstLine;
		}

		List<Call> calls() {
			return this.calls;
		}

		boolean returnsOnlyNewObjects() {
			return this.returned.equals(Set.of(Opcodes.NEW));
		}

		@Override
		public void visitLineNumber(int line, Label start) {
			this.firstLine = (this.firstLine != 0) ? this.firstLine : line;
		}

		@Override
		public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
			boolean constructor = name.equals("<init>");
			String ownerName = Type.getObjectType(owner).getClassName();
			this.calls.add(new Call(ownerName, name + descriptor,
					constructor ? ownerName : Type.getReturnType(descriptor).getClassName()));
			this.last = constructor ? Opcodes.NEW : opcode;
		}

		@Override
		public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
			this.calls.add(new Call(Object.class.getName(), name, Type.getType(descriptor).getClassName()));
			this.last = opcode;
		}

		@Override
		public void visitVarInsn(int opcode, int variable) {
			this.last = opcode;
		}

		// The first branch of a conditional expression jumps to the return.
		@Override
		public void visitJumpInsn(int opcode, Label label) {
			if (opcode == Opcodes.GOTO) {
				this.returned.add(this.last);
			}
		}

		@Override
		public void visitInsn(int opcode) {
			if (opcode == Opcodes.ARETURN) {
				this.returned.add(this.last);
			}
			this.last = opcode;
		}

	}

}
