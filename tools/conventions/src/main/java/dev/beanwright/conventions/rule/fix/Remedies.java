package dev.beanwright.conventions.rule.fix;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * Plans the fix for a finding. The plan gives both the advice and the edits, and where it
 * meets an obstacle, the advice names that and says what to weigh.
 */
public final class Remedies {

	private final Checkout checkout;

	private @Nullable NameConstants constants;

	public Remedies(Project project) {
		this.checkout = new Checkout(project);
	}

	public Remedy forLiteral(Declaration declaration, Annotation annotation, String name) {
		return plan((edits) -> constants().replace(declaration, annotation, name, edits),
				"Weigh one constant with exactly this text, in a class that all its users can see.");
	}

	public Remedy forInjection(VariableDecl point) {
		return plan((edits) -> new InjectionFix(this.checkout, constants(), point, edits).move(),
				"Weigh moving the code that needs it into a bean of its own, or keep it and suppress the finding.");
	}

	public Remedy forCall(BeanCall call) {
		if (call.mayLackBean()) {
			return Remedy.byHand(
					"No safe edit is known, because the bean is conditional and the call is not. Weigh moving the body of "
							+ call.target().name() + "() to a plain method that both call.");
		}
		return plan((edits) -> {
			TypeDecl owner = call.caller().owner();
			Obstacle.when(!call.target().owner().equals(owner), call.target().name() + "() belongs to another class");
			if (!(call.caller() instanceof MethodDecl caller) || caller.isConstructor()) {
				throw new Obstacle("the call is made while the object is constructed");
			}
			return new CallFix(this.checkout, constants(), this.checkout.text(owner), edits).replace(caller,
					call.target());
		}, "Weigh an ObjectProvider qualified with '" + Roles.beanNames(call.target()).get(0)
				+ "', which looks the bean up when asked, or moving this code into a bean of its own.");
	}

	public Remedy forHiddenMethod(MethodDecl method) {
		return plan((edits) -> new ModifierFix(this.checkout, method.owner(), edits).makePublic(method),
				"Any override would have to become public with it.");
	}

	public Remedy forPostProcessor(MethodDecl method) {
		return plan((edits) -> new ModifierFix(this.checkout, method.owner(), edits).makeStatic(method),
				"Weigh a configuration that holds only this bean. Whatever it takes is made early too.");
	}

	public Remedy forProxiedClass(TypeDecl type) {
		return plan((edits) -> new ModifierFix(this.checkout, type, edits).makeLite(),
				"Once nothing calls its @Bean methods, proxyBeanMethods = false is safe.");
	}

	/** Takes the beans that leave by their new classes, and those that parts share. */
	public Remedy forCrowdedClass(TypeDecl type, List<Map.Entry<String, List<MethodDecl>>> parts,
			List<MethodDecl> common) {
		String moves = parts.stream()
			.map((part) -> Wording.names(part.getValue()) + " to " + part.getKey())
			.collect(Collectors.joining("; "));
		return plan((edits) -> {
			Obstacle.when(!common.isEmpty(), "the parts share beans");
			Map<String, List<MethodDecl>> named = new LinkedHashMap<>();
			for (Map.Entry<String, List<MethodDecl>> part : parts) {
				Obstacle.when(named.put(part.getKey(), part.getValue()) != null, "two parts would have one name");
			}
			new SplitFix(this.checkout, type, edits).split(named);
			return "Move " + moves + ", with the annotations of " + type.name() + ".";
		}, "Weigh moving " + moves
				+ (common.isEmpty() ? "" : "; " + Wording.names(common) + " to a shared configuration")
				+ ". Each new class needs the same conditions, and must be loaded wherever this one is.");
	}

	private NameConstants constants() {
		if (this.constants == null) {
			this.constants = new NameConstants(this.checkout);
		}
		return this.constants;
	}

	private static Remedy plan(Plan plan, String toWeigh) {
		Set<Edit> edits = new LinkedHashSet<>();
		try {
			return new Remedy(plan.make(edits), List.copyOf(edits));
		}
		catch (Obstacle ex) {
			return Remedy.byHand("No safe edit is known, because " + ex.getMessage() + ". " + toWeigh);
		}
	}

	private interface Plan {

		/** Adds the edits, and returns the advice. */
		String make(Set<Edit> edits) throws Obstacle;

	}

}
