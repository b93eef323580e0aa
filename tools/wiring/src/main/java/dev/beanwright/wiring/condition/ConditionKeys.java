package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.context.annotation.Conditional;

import dev.beanwright.wiring.recording.Names;

/**
 * Finds the settings that a custom condition looks up by a constant key. Its message
 * cannot be shown, since that may hold their values.
 */
final class ConditionKeys {

	private static final Pattern KEY = Pattern.compile("[a-z][\\w-]*(\\.[\\w-]+)+|[A-Z][A-Z0-9_]+");

	private static final Pattern LOOKUP = Pattern.compile("org/springframework/(core/env/\\w+"
			+ "\\.(getProperty|getRequiredProperty|containsProperty)|boot/context/properties/bind/Binder\\.bind\\w*)");

	private final Map<String, List<String>> byCondition = new HashMap<>();

	private final ClassFiles files;

	ConditionKeys(ClassFiles files) {
		this.files = files;
	}

	/** Returns the words to put after the outcome of these conditions. */
	String remark(List<String> conditions) {
		List<String> keys = conditions.stream()
			.flatMap((condition) -> this.byCondition.computeIfAbsent(condition, this::keysOf).stream())
			.distinct()
			.toList();
		return keys.isEmpty() ? "" : "; it reads " + Names.some(keys);
	}

	private List<String> keysOf(String condition) {
		// An AnyNestedCondition and its like leave the work to their members' conditions.
		Stream<String> members = this.files.read(condition)
			.stream()
			.flatMap((type) -> Stream.of(type.getMemberClassNames()).sorted())
			.flatMap((member) -> this.files.read(member).stream())
			.flatMap((member) -> ClassFiles.classesIn(member, Conditional.class).stream());
		List<String> keys = new ArrayList<>();
		Stream.concat(Stream.of(condition), members)
			.flatMap(
					(name) -> this.files.supertypes(name).stream().filter((type) -> !type.startsWith("java.")).sorted())
			.distinct()
			.forEach((name) -> this.files.visit(name, new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
				@Override
				public MethodVisitor visitMethod(int access, String method, String descriptor,
						@Nullable String generics, String @Nullable [] exceptions) {
					return new Lookups(keys);
				}
			}));
		return keys;
	}

	/**
	 * Notes the first argument of each lookup. Any other constant may be a default, or a
	 * value to compare with.
	 */
	private static final class Lookups extends MethodVisitor {

		// The constants since the code last fetched an object, such as the environment.
		private final List<String> constants = new ArrayList<>();

		private final List<String> keys;

		Lookups(List<String> keys) {
			super(SpringAsmInfo.ASM_VERSION);
			this.keys = keys;
		}

		@Override
		public void visitVarInsn(int opcode, int variable) {
			this.constants.clear();
		}

		@Override
		public void visitLdcInsn(Object value) {
			if (value instanceof String text) {
				this.constants.add(text);
			}
		}

		@Override
		public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
			boolean hasDefault = descriptor.startsWith("(Ljava/lang/String;Ljava/lang/String;");
			if (LOOKUP.matcher(owner + "." + name).matches() && this.constants.size() > (hasDefault ? 1 : 0)
					&& KEY.matcher(this.constants.get(0)).matches()) {
				this.keys.add(this.constants.get(0));
			}
		}

	}

}
