package dev.beanwright.convert.translate;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;

import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * What a method's own instructions do. It answers what reflection cannot, and runs
 * nothing.
 *
 * @param created the classes that it makes with {@code new}
 * @param fields the names of the fields that it reads or writes
 * @param calls the methods that it calls
 * @param returnsNull whether it has a {@code return null}
 */
record Bytecode(Set<String> created, Set<String> fields, Set<Call> calls, AtomicBoolean returnsNull) {

	static Bytecode of(Method method) {
		String descriptor = Type.getMethodDescriptor(method);
		return of(method.getDeclaringClass(),
				(name, signature) -> name.equals(method.getName()) && signature.equals(descriptor));
	}

	static Bytecode of(Class<?> type) {
		return of(type, (name, signature) -> true);
	}

	private static Bytecode of(Class<?> type, BiPredicate<String, String> wanted) {
		Bytecode code = new Bytecode(new LinkedHashSet<>(), new HashSet<>(), new HashSet<>(), new AtomicBoolean());
		try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
			new ClassReader(in).accept(new ClassVisitor(SpringAsmInfo.ASM_VERSION) {

				@Override
				public @Nullable MethodVisitor visitMethod(int access, String name, String descriptor, String signature,
						String[] exceptions) {
					return wanted.test(name, descriptor) ? code.collector() : null;
				}

			}, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
			return code;
		}
		catch (IOException | IllegalArgumentException ex) {
			throw new MustStay("The class file of " + type.getName() + " cannot be read.");
		}
	}

	private MethodVisitor collector() {
		return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {

			private boolean nullOnTop;

			@Override
			public void visitInsn(int opcode) {
				returnsNull().compareAndSet(false, this.nullOnTop && opcode == Opcodes.ARETURN);
				this.nullOnTop = opcode == Opcodes.ACONST_NULL;
			}

			@Override
			public void visitTypeInsn(int opcode, String type) {
				if (opcode == Opcodes.NEW) {
					created().add(type.replace('/', '.'));
				}
			}

			@Override
			public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
				this.nullOnTop = false;
				fields().add(name);
			}

			@Override
			public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
				this.nullOnTop = false;
				calls().add(new Call(owner.replace('/', '.'), name, descriptor));
			}

		};
	}

	/**
	 * A call of a method.
	 *
	 * @param owner the class that it is called on
	 * @param name its name
	 * @param descriptor its parameter and return types, in the JVM's notation
	 */
	record Call(String owner, String name, String descriptor) {
	}

}
