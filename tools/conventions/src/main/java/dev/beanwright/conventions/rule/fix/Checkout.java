package dev.beanwright.conventions.rule.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.source.SavedFile;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.syntax.JavaFile;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * What the fixes need to know of a checkout. Each part is worked out on first use, since
 * most checks need little of it.
 */
final class Checkout {

	final Project project;

	private final Map<String, Optional<JavaText>> texts = new HashMap<>();

	private final Map<Application, Needs> needs = new HashMap<>();

	private @Nullable Outsiders outsiders;

	Checkout(Project project) {
		this.project = project;
	}

	ClassText text(TypeDecl type) throws Obstacle {
		JavaFile file = type.file();
		Obstacle.when(Files.isSymbolicLink(file.location()), "its file is a link");
		return ClassText.in(
				this.texts.computeIfAbsent(file.path(), (path) -> parse(file.source()))
					.orElseThrow(() -> new Obstacle("its file has syntax or an encoding that cannot be edited safely")),
				type);
	}

	private static Optional<JavaText> parse(SourceFile file) {
		try {
			String draft = file.draft();
			return JavaText.parse(file.path(), (draft != null) ? draft : SavedFile.read(file.location()).text());
		}
		catch (IOException ex) {
			return Optional.empty();
		}
	}

	Outsiders outsiders() {
		if (this.outsiders == null) {
			this.outsiders = new Outsiders(this.project);
		}
		return this.outsiders;
	}

	/** The applications that load the class. */
	List<Application> loading(TypeDecl type) {
		return this.project.applications().stream().filter((one) -> one.classes().contains(type)).toList();
	}

	Needs needs(Application application) {
		return this.needs.computeIfAbsent(application, Needs::new);
	}

}
