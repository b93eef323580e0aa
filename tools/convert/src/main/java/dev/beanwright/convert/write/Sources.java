package dev.beanwright.convert.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.element.Modifier;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.context.annotation.Profile;

import dev.beanwright.convert.read.Comments;
import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.translate.BeanMethod;
import dev.beanwright.convert.translate.DormantAnnotations;
import dev.beanwright.convert.translate.Plan;
import dev.beanwright.convert.translate.Step;
import dev.beanwright.convert.translate.Translation;
import dev.beanwright.convert.translate.Words;
import dev.beanwright.convert.write.Layout.Group;

/**
 * The text of every file of the result.
 */
final class Sources {

	private static final Pattern SPREAD_ANNOTATION = Pattern
		.compile("(?m)^(\\t?@\\w+\\()\\n((?:\\t{2}.*\\n){1,5})\\t?\\)$");

	private final Target target;

	private final Plan plan;

	private final Suppressions suppressions;

	private final Constants constants = new Constants();

	private final Set<String> classNames = new HashSet<>();

	private final Map<ClassName, Group> classes = new LinkedHashMap<>();

	private final Map<String, String> files = new LinkedHashMap<>();

	private final Map<String, List<Step>> stepsOfFile = new HashMap<>();

	private final List<String> warnings = new ArrayList<>();

	private final boolean scanned;

	Sources(Target target, Plan plan, Collection<String> fileComments, Suppressions suppressions) {
		this.target = target;
		this.plan = plan;
		this.suppressions = suppressions;
		this.scanned = plan.scansOwnPackage();
		this.classNames.add(target.root().simpleName().toLowerCase(Locale.ROOT));
		List<Step> steps = plan.steps();
		List<Group> groups = Layout.of(steps, target.classPerFile());
		Map<String, Long> subjects = groups.stream()
			.collect(Collectors.groupingBy(this::subject, Collectors.counting()));
		for (Group group : groups) {
			String subject = subject(group);
			boolean contested = subjects.getOrDefault(subject, 0L) > 1;
			this.classes.put(claim(contested ? profileWords(group.head().item()) + " " + subject : subject), group);
		}
		this.classes.forEach((name, group) -> methods(group).forEach((method) -> this.constants.define(method, name)));
		// A class declares the constants that others use, so a first pass finds the uses.
		this.classes.forEach(this::configuration);
		this.classes.forEach((name, group) -> {
			TypeSpec.Builder type = configuration(name, group);
			if (group.head().translation() == null) {
				type.addAnnotation(importOf(name, group));
			}
			this.stepsOfFile.put(add(name, type.addFields(this.constants.fields(name))), group.steps());
		});
		addRoot(fileComments, steps);
	}

	/** Each file's text, by its path from the output folder. */
	Map<String, String> files() {
		return this.files;
	}

	/**
	 * The step whose code is at a line of a file, or all of the file's if that is
	 * unclear.
	 */
	List<Step> stepsAt(String path, long line) {
		List<Step> all = this.stepsOfFile.getOrDefault(path, List.of());
		String signature = this.files.getOrDefault(path, "")
			.lines()
			.limit(line)
			.filter((text) -> text.startsWith("\tpublic "))
			.reduce("", (earlier, later) -> later);
		List<Step> here = all.stream()
			.filter((step) -> methods(step).anyMatch((one) -> signature.contains(" " + one.method().name() + "(")))
			.toList();
		return here.isEmpty() ? all : here;
	}

	List<String> warnings() {
		return this.warnings;
	}

	private String subject(Group group) {
		Step head = group.head();
		Translation translation = head.translation();
		String file = fileStem(head.item());

		if (translation == null) {
			return file + " xml";
		}
		if (this.target.classPerFile() && !translation.needsOwnClass()) {
			return file;
		}
		boolean variants = head.family() != null
				&& group.steps().stream().filter((step) -> Objects.equals(step.family(), head.family())).count() > 1;
		return (variants && head.family() != null) ? head.family() : translation.subject();
	}

	private static String fileStem(Item item) {
		return item.file().replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)([-_.]?config)?\\.\\w+$", "");
	}

	private static String profileWords(Item item) {
		return item.profiles()
			.stream()
			.map((names) -> String.join(" or ", names))
			.collect(Collectors.joining(" "))
			.replace("!", "not ");
	}

	// Some file systems ignore case, and the package may hold classes of the user's.
	private ClassName claim(String subject) {
		boolean likeTheRoot = (Words.className(subject) + "Config").equalsIgnoreCase(this.target.root().simpleName());
		String stem = Words.unique(Words.className(subject) + (likeTheRoot ? "Bean" : ""),
				(name) -> !this.target.hasClass(name + "Config")
						&& this.classNames.add((name + "Config").toLowerCase(Locale.ROOT)));
		return this.target.root().peerClass(stem + "Config");
	}

	private static Stream<BeanMethod> methods(Group group) {
		return group.steps().stream().flatMap(Sources::methods);
	}

	private static Stream<BeanMethod> methods(Step step) {
		return Stream.ofNullable(step.translation()).flatMap((translation) -> translation.methods().stream());
	}

	private TypeSpec.Builder newClass(ClassName name, Collection<String> comments) {
		TypeSpec.Builder type = TypeSpec.classBuilder(name).addJavadoc(javadoc(comments));
		if (!this.scanned) {
			type.addAnnotation(
					AnnotationSpec.builder(Configuration.class).addMember("proxyBeanMethods", "false").build());
		}
		if (this.plan.advisesAnyBean()) {
			type.addSuperinterface(AopInfrastructureBean.class);
		}
		return type.addAnnotations(this.suppressions.annotations(name.simpleName(), Set.of()));
	}

	private TypeSpec.Builder configuration(ClassName name, Group group) {
		List<Translation> translations = group.steps()
			.stream()
			.map(Step::translation)
			.filter(Objects::nonNull)
			.toList();
		TypeSpec.Builder type = newClass(name,
				group.steps()
					.stream()
					.filter((step) -> step.translation() != null && step.translation().methods().isEmpty())
					.flatMap((step) -> allComments(step.item()))
					.toList());
		profile(group.head().item()).ifPresent(type::addAnnotation);
		translations.stream()
			.flatMap((one) -> one.extras().annotations().stream())
			.distinct()
			.forEach(type::addAnnotation);
		translations.forEach((one) -> type.addSuperinterfaces(one.extras().superinterfaces())
			.addMethods(one.extras().methodSpecs()));
		translations.stream()
			.flatMap((one) -> one.extras().typeSpecs().stream())
			.forEach((member) -> type.addType(member)
				.addAnnotation(AnnotationSpec.builder(Import.class)
					.addMember("value", "$T.class", name.nestedClass(member.name()))
					.build()));
		group.steps().forEach((step) -> methods(step).forEach((method) -> type.addMethod(method(method, step, name))));
		return type;
	}

	private static Stream<String> allComments(Item item) {
		return Stream.concat(item.comments().stream(), Comments.texts(Comments.within(item.element())).stream());
	}

	private static Optional<AnnotationSpec> profile(Item item) {
		List<List<String>> blocks = item.profiles();
		if (blocks.stream().flatMap(List::stream).anyMatch((name) -> name.matches(".*[&|()].*"))) {
			throw new CannotRunException(item.place() + ": To XML, & | ( and ) are part of a profile's name, "
					+ "and @Profile cannot write such a name.");
		}
		List<String> values = (blocks.size() == 1) ? blocks.get(0)
				: List.of(blocks.stream()
					.map((names) -> (names.size() > 1) ? "(" + String.join(" | ", names) + ")" : names.get(0))
					.collect(Collectors.joining(" & ")));
		CodeBlock all = values.stream().map(Words::quoted).collect(CodeBlock.joining(", "));
		return blocks.isEmpty() ? Optional.empty()
				: Optional.of(AnnotationSpec.builder(Profile.class)
					.addMember("value", (values.size() > 1) ? "{ $L }" : "$L", all)
					.build());
	}

	private MethodSpec method(BeanMethod bean, Step step, ClassName owner) {
		MethodSpec core = bean.method();
		AnnotationSpec.Builder annotation = AnnotationSpec.builder(Bean.class);
		if (!bean.names().equals(List.of(core.name())) || this.constants.isDeclared(core.name(), owner)) {
			annotation.addMember(bean.attributes().isEmpty() ? "value" : "name",
					this.constants.useAll(bean.names(), owner));
		}
		bean.attributes().forEach(annotation::addMember);
		MethodSpec.Builder method = MethodSpec.methodBuilder(core.name())
			.addJavadoc(javadoc(bean.comments()))
			.addAnnotation(annotation.build())
			.addAnnotations(core.annotations())
			.addAnnotations(qualifier(bean.qualifier(), owner));
		if (!bean.dependsOn().isEmpty()) {
			method.addAnnotation(AnnotationSpec.builder(DependsOn.class)
				.addMember("value", this.constants.useAll(bean.dependsOn(), owner))
				.build());
		}
		bean.parameters()
			.forEach((input) -> method
				.addParameter(input.spec().toBuilder().addAnnotations(qualifier(input.qualifier(), owner)).build()));
		return method
			.addAnnotations(this.suppressions.annotations(owner.simpleName() + "." + core.name(), bean.warnings()))
			.addModifiers(step.isStatic() ? List.of(Modifier.PUBLIC, Modifier.STATIC) : List.of(Modifier.PUBLIC))
			.returns(core.returnType())
			.addExceptions(core.exceptions())
			.addCode(core.code())
			.build();
	}

	private List<AnnotationSpec> qualifier(@Nullable String name, ClassName user) {
		return (name != null) ? List
			.of(AnnotationSpec.builder(Qualifier.class).addMember("value", this.constants.use(name, user)).build())
				: List.of();
	}

	private AnnotationSpec importOf(ClassName importer, Group group) {
		String path = this.target.xmlPath(importer);
		this.files.put(Target.RESOURCES + path, KeptXml.text(group.steps()));
		return AnnotationSpec.builder(ImportResource.class)
			.addMember("value", Words.quoted("classpath:" + path))
			.build();
	}

	private void addRoot(Collection<String> fileComments, List<Step> steps) {
		List<ClassName> imported = new ArrayList<>(this.classes.keySet());
		DormantAnnotations dormant = this.plan.dormantAnnotations();
		this.warnings.addAll(this.plan.warnings());
		this.warnings.addAll(dormant.warnings());
		dormant.remover().ifPresent((method) -> {
			ClassName name = claim(method.name());
			add(name, newClass(name, List.of(dormant.explanation())).addMethod(method));
			imported.add(name);
			this.warnings.add(name.simpleName() + ": " + dormant.explanation().replace('\n', ' '));
		});
		// Those of a parent or an alias stand at the beans that it served.
		List<String> comments = new ArrayList<>(fileComments);
		steps.stream()
			.filter((step) -> step.translation() != null && step.translation().isEmpty()
					&& !step.item().tag().matches("bean|alias"))
			.forEach((step) -> allComments(step.item()).forEach(comments::add));
		if (this.plan.advisesAnyBean()) {
			comments.add("AopInfrastructureBean keeps the application's advice away from these classes.");
		}
		if (this.scanned) {
			String note = "A component scan covers this package, so these classes have no @Configuration: "
					+ "the scan would load them in an order of its own.";
			comments.add(note);
			this.warnings.add(note);
		}
		TypeSpec.Builder root = newClass(this.target.root(), comments).addModifiers(Modifier.PUBLIC);
		if (!imported.isEmpty()) {
			CodeBlock all = imported.stream()
				.map((name) -> CodeBlock.of("$T.class", name))
				.collect(CodeBlock.joining(",$W"));
			root.addAnnotation(AnnotationSpec.builder(Import.class)
				.addMember("value", (imported.size() > 1) ? "{ $L }" : "$L", all)
				.build());
		}
		add(this.target.root(), root);
	}

	private String add(ClassName name, TypeSpec.Builder type) {
		String path = Target.JAVA + name.canonicalName().replace('.', '/') + ".java";
		String source = JavaFile.builder(name.packageName(), type.build())
			.indent("\t")
			.skipJavaLangImports(true)
			.build()
			.toString();
		// JavaPoet gives each member of an annotation a line of its own.
		source = SPREAD_ANNOTATION.matcher(source)
			.replaceAll((match) -> Matcher
				.quoteReplacement(match.group(1) + match.group(2).strip().replaceAll("\\n\\t+", " ") + ")"));
		this.files.put(path, Suppressions.withReasons(source.replaceAll("(?m)^\\t{4}(?=\\w+Config\\.class)", "\t\t")));
		return path;
	}

	// A comment must not end the Javadoc, start a tag or an escape, or become HTML.
	private static CodeBlock javadoc(Collection<String> comments) {
		String text = comments.stream()
			.filter((comment) -> !Words.lines(comment).isEmpty())
			.map((comment) -> String.join("\n", Words.lines(comment))
				.replace("&", "&amp;")
				.replace("<", "&lt;")
				.replace("*/", "*&#47;")
				.replace("\\u", "&#92;u")
				.replaceAll("(?m)(^\\**\\s*|\\{)@", "$1&#64;") + "\n")
			.collect(Collectors.joining("<p>\n"));
		return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L", text);
	}

}
