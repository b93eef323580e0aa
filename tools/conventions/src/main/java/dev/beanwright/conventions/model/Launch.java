package dev.beanwright.conventions.model;

import java.util.List;
import java.util.stream.Stream;

import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value.ClassLiteral;

/**
 * The code that starts a Boot application: its own {@code main}, or that of a launcher
 * which names it.
 */
final class Launch {

	private final TypeDecl application;

	private final TypeDecl launcher;

	Launch(TypeDecl application, Catalogue catalogue) {
		List<TypeDecl> launchers = hasMain(application) ? List.of()
				: catalogue.visibleFrom(application.module())
					.filter((type) -> hasMain(type) && runs(type) > 0
							&& !type.has(Names.BOOT_CONFIGURATION, Names.ENABLE_AUTO_CONFIGURATION)
							&& Catalogue.configurationsNamedIn(type).contains(application))
					.toList();
		this.application = application;
		this.launcher = (launchers.size() == 1) ? launchers.get(0) : application;
	}

	// One call of run() may be given several classes, but each of several calls is an
	// application.
	List<TypeDecl> furtherSources() {
		return (runs(this.launcher) != 1) ? List.of()
				: Catalogue.configurationsNamedIn(this.launcher)
					.stream()
					.filter((type) -> !type.equals(this.application) && !Roles.isApplication(type))
					.toList();
	}

	/** Whether the context may get beans that its classes do not show. */
	boolean mayAddBeans() {
		// A main method may hand the start to a class in a jar, which scans as it likes.
		boolean seen = hasMain(this.launcher) ? !runsAnother() : this.application.has(Names.BOOT_CONFIGURATION);
		return !seen
				|| Stream.of(this.application, this.launcher).flatMap(Launch::calls).anyMatch(Launch::extendsContext);
	}

	private boolean runsAnother() {
		List<Type> named = this.launcher.bodies()
			.flatMap((body) -> body.classLiterals().stream())
			.map(ClassLiteral::type)
			.toList();
		return !named.isEmpty() && named.stream().noneMatch(Type::inProject);
	}

	private static boolean extendsContext(Call call) {
		if (call.name().matches("initializers|addInitializers")) {
			return call.arguments() == null || !call.arguments().stream().allMatch(Launch::onlyPreparesSettings);
		}
		return call.name().matches("parent|child|setSources");
	}

	private static boolean onlyPreparesSettings(Receiver initializer) {
		TypeDecl type = (initializer instanceof Creation creation && !creation.anonymous())
				? creation.created().type().declaration() : null;
		return type != null && onlyPreparesSettings(type);
	}

	static boolean onlyPreparesSettings(TypeDecl type) {
		return type.inProject() && type.superclass() == null && !Roles.registersBeans(type)
				&& type.bodies().anyMatch((body) -> body.calls("getEnvironment"))
				&& type.bodies()
					.noneMatch((body) -> body.calls("getBeanFactory", "addBeanFactoryPostProcessor", "register", "scan",
							"setParent", "addActiveProfile", "setActiveProfiles"));
	}

	private static boolean hasMain(TypeDecl type) {
		return type.methods().stream().anyMatch((method) -> method.name().equals("main"));
	}

	private static long runs(TypeDecl type) {
		return calls(type).filter((call) -> call.name().equals("run")).count();
	}

	private static Stream<Call> calls(TypeDecl type) {
		return type.bodies().flatMap((body) -> body.calls().stream());
	}

}
