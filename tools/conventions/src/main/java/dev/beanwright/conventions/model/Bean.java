package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * One definition, as one application loads it.
 */
public final class Bean {

	final List<String> names = new ArrayList<>(1);

	/** The types that it can be injected as: two for a factory bean, none if unknown. */
	List<Type> types = List.of();

	List<Qualifier> qualifiers = List.of();

	List<InjectionPoint> points = List.of();

	@Nullable MethodDecl method;

	@Nullable TypeDecl registeredClass;

	@Nullable TypeDecl implementation;

	@Nullable XmlElement element;

	@Nullable Integer priority;

	/** Whether its priority or its qualifiers cannot be told from the sources. */
	boolean vague;

	boolean primary;

	boolean fallback;

	Scope scope = Scope.SINGLETON;

	boolean lazy;

	/** Whether the context is handed the class, rather than led to it by another. */
	boolean root;

	boolean autowireCandidate = true;

	boolean defaultCandidate = true;

	private final Kind kind;

	private final Supplier<Site> site;

	private final Presence presence;

	Bean(Kind kind, Supplier<Site> site, Presence presence) {
		this.kind = kind;
		this.site = site;
		this.presence = presence;
	}

	public Kind kind() {
		return this.kind;
	}

	public Site site() {
		return this.site.get();
	}

	public String name() {
		return this.names.get(0);
	}

	/** Its name, then its aliases. */
	public List<String> names() {
		return this.names;
	}

	/** Every word that a qualifier can ask for it by. */
	public List<String> labels() {
		return Stream.concat(this.names.stream(), this.qualifiers.stream().map(Qualifier::value))
			.filter((label) -> !label.isEmpty())
			.toList();
	}

	public @Nullable Type type() {
		return this.types.isEmpty() ? null : this.types.get(0);
	}

	public Stream<Type> supertypes() {
		return Stream.ofNullable(type()).flatMap((type) -> type.supertypes().stream());
	}

	/** The {@code Bean} method that makes it, if one does. */
	public @Nullable MethodDecl method() {
		return this.method;
	}

	/** The component itself, or the class whose instance has the {@code Bean} method. */
	public @Nullable TypeDecl registeredClass() {
		return this.registeredClass;
	}

	public boolean isPrimary() {
		return this.primary && this.autowireCandidate;
	}

	/** Whether an injection by type alone can get it. */
	public boolean isCandidate() {
		return this.autowireCandidate && this.defaultCandidate;
	}

	public boolean isVague() {
		return this.vague;
	}

	public boolean isSingleton() {
		return this.scope.isSingleton();
	}

	public Scope scope() {
		return this.scope;
	}

	/** Whether it is made at the start, even if nothing asks for it. */
	public boolean isEager() {
		return isSingleton() && !this.lazy;
	}

	/**
	 * Whether the code that asks for it may pass this argument, as it can for a
	 * prototype.
	 */
	public boolean mayBePassed(InjectionPoint point) {
		return point.timing() == InjectionPoint.Timing.CONSTRUCTION && this.scope.name().equals("prototype");
	}

	public boolean isRoot() {
		return this.root;
	}

	public List<InjectionPoint> points() {
		return this.points;
	}

	/**
	 * The object's own class, as far as the sources tell, if it is one of the project's.
	 */
	public @Nullable TypeDecl implementation() {
		return this.implementation;
	}

	/** The method or class that carries its annotations. XML has none. */
	public @Nullable Declaration definition() {
		return (this.method != null) ? this.method : this.registeredClass;
	}

	public @Nullable XmlElement element() {
		return this.element;
	}

	/** The names that its {@code DependsOn} gives. */
	public List<String> dependsOn() {
		Declaration definition = definition();
		Annotation annotation = (definition != null) ? definition.annotation(Names.DEPENDS_ON) : null;
		return (annotation != null) ? annotation.texts("value") : List.of();
	}

	public Guard guard() {
		return this.presence.guard();
	}

	public Match fits(Type required) {
		return this.types.stream().map((type) -> type.fits(required)).reduce(Match::or).orElse(Match.MAYBE);
	}

	/** Once a bean exists, Spring goes by its class rather than by its declared type. */
	public boolean mayHide(Type required) {
		Type declared = type();
		return this.method != null && declared != null && required.fits(declared) == Match.YES;
	}

	/** Whether the two are in one context at the same time. */
	public Match coexistsWith(Bean other) {
		return guard().overlap(other.guard()).and(isLoadedWith(other) ? Match.YES : Match.MAYBE);
	}

	public static Match coexist(List<Bean> beans) {
		return beans.stream().flatMap((one) -> beans.stream().map(one::coexistsWith)).reduce(Match.YES, Match::and);
	}

	boolean isLoadedWith(Bean other) {
		return !Collections.disjoint(this.presence.loaders(), other.presence.loaders());
	}

	@Override
	public String toString() {
		return "'" + name() + "' (" + site().location() + ")";
	}

	public enum Kind {

		SCANNED, IMPORTED, METHOD, XML, PROPERTIES

	}

}
