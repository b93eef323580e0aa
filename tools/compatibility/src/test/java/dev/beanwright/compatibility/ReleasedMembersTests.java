package dev.beanwright.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Holds the classes to the list of what the releases made public. A member is listed as a
 * compiled program refers to it, so a change of its types counts as its loss.
 */
class ReleasedMembersTests {

	private static final Path LIST = Path.of("released-members.txt");

	// Of the tools, only the packages that call themselves API.
	private static final Pattern PROMISED = Pattern.compile(
			"dev/beanwright/((app|infra|hello|legacy)/.+|(wiring|conventions(/(cli|report|rule))?|convert(/report)?)/[^/]+)");

	@Test
	void noReleasedMemberHasDisappeared() throws IOException {
		Set<String> present = membersIn("classpath*:dev/beanwright/**/*.class");
		Set<String> released = new TreeSet<>(Files.readAllLines(LIST));
		if (Boolean.getBoolean("released.add")) {
			released.addAll(present);
			Files.write(LIST, released);
		}
		assertThat(released).isNotEmpty()
			.filteredOn((member) -> !present.contains(member) && !isInherited(member))
			.as("members that are gone")
			.isEmpty();
	}

	static Set<String> membersIn(String location) throws IOException {
		Set<String> members = new TreeSet<>();
		Set<String> hidden = new HashSet<>();
		for (Resource file : new PathMatchingResourcePatternResolver().getResources(location)) {
			ClassReader type = new ClassReader(file.getContentAsByteArray());
			if (!isPublic(type.getAccess())) {
				hidden.add(type.getClassName() + "$");
			}
			else if (PROMISED.matcher(type.getClassName()).matches()) {
				String kind = ((type.getAccess() & Opcodes.ACC_INTERFACE) != 0) ? " interface" : " class";
				members.add(type.getClassName() + kind);
				type.accept(new Members(type.getClassName(), members), ClassReader.SKIP_CODE);
			}
		}
		members.removeIf((member) -> hidden.stream().anyMatch(member::startsWith));
		return members;
	}

	private static boolean isInherited(String member) {
		String name = member.split(" ", 2)[0];
		Set<String> inherited = new HashSet<>();
		try {
			for (String parent = new ClassReader(name).getSuperName(); parent != null; parent = new ClassReader(parent)
				.getSuperName()) {
				new ClassReader(parent).accept(new Members(name, inherited), ClassReader.SKIP_CODE);
			}
		}
		catch (IOException ex) {
			// The class itself is gone.
			return false;
		}
		return inherited.contains(member) && !member.contains("<init>");
	}

	private static boolean isPublic(int access) {
		return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && (access & Opcodes.ACC_SYNTHETIC) == 0;
	}

	private static final class Members extends ClassVisitor {

		private final String type;

		private final Set<String> found;

		private Members(String type, Set<String> found) {
			super(SpringAsmInfo.ASM_VERSION);
			this.type = type;
			this.found = found;
		}

		@Override
		public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
			add(access, name + ":" + descriptor);
			return null;
		}

		@Override
		public MethodVisitor visitMethod(int access, String name, String descriptor, String signature,
				String[] thrown) {
			add(access, name + descriptor);
			return null;
		}

		private void add(int access, String member) {
			if (isPublic(access)) {
				this.found.add(this.type + (((access & Opcodes.ACC_STATIC) != 0) ? " static " : " ") + member);
			}
		}

	}

}
