package dev.beanwright.conventions.rule;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.definition.DuplicateBeanName;
import dev.beanwright.conventions.rule.definition.FragileCondition;
import dev.beanwright.conventions.rule.definition.IneffectiveProfile;
import dev.beanwright.conventions.rule.definition.InvalidDefinition;
import dev.beanwright.conventions.rule.definition.OutsideScan;
import dev.beanwright.conventions.rule.definition.RegisteredTwice;
import dev.beanwright.conventions.rule.definition.StaticPostProcessor;
import dev.beanwright.conventions.rule.definition.UnlistedAutoConfiguration;
import dev.beanwright.conventions.rule.definition.UnproxiedBeanCall;
import dev.beanwright.conventions.rule.definition.UnproxyableConfig;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.rule.house.BeanMethodCall;
import dev.beanwright.conventions.rule.house.BeanMethodPublic;
import dev.beanwright.conventions.rule.house.BeanNameConsistency;
import dev.beanwright.conventions.rule.house.BeanNameLiteral;
import dev.beanwright.conventions.rule.house.BeanNamePrefix;
import dev.beanwright.conventions.rule.house.BeanNounName;
import dev.beanwright.conventions.rule.house.CommonBean;
import dev.beanwright.conventions.rule.house.ConfigInheritance;
import dev.beanwright.conventions.rule.house.ConfigInjection;
import dev.beanwright.conventions.rule.house.ConfigSuffix;
import dev.beanwright.conventions.rule.house.ExternalBeanQualifier;
import dev.beanwright.conventions.rule.house.InfraBusinessFree;
import dev.beanwright.conventions.rule.house.InfraGrouping;
import dev.beanwright.conventions.rule.house.PreferStereotype;
import dev.beanwright.conventions.rule.house.SingleTopLevel;
import dev.beanwright.conventions.rule.house.SupportBeanPlacement;
import dev.beanwright.conventions.rule.injection.AmbiguousInjection;
import dev.beanwright.conventions.rule.injection.DependencyCycle;
import dev.beanwright.conventions.rule.injection.JavaxAnnotation;
import dev.beanwright.conventions.rule.injection.LombokDropsQualifier;
import dev.beanwright.conventions.rule.injection.MissingBean;
import dev.beanwright.conventions.rule.injection.MixedInjection;
import dev.beanwright.conventions.rule.injection.MultiplePrimary;
import dev.beanwright.conventions.rule.injection.NeverInjected;
import dev.beanwright.conventions.rule.injection.PrimaryBeatsName;
import dev.beanwright.conventions.rule.injection.ScopeMismatch;
import dev.beanwright.conventions.rule.injection.SharedBuilder;
import dev.beanwright.conventions.rule.injection.StaticInjection;
import dev.beanwright.conventions.rule.injection.UnresolvedPlaceholder;
import dev.beanwright.conventions.rule.proxy.MissingEnable;
import dev.beanwright.conventions.rule.proxy.ProxyBypassed;
import dev.beanwright.conventions.rule.proxy.UnproxyableBean;
import dev.beanwright.conventions.rule.xml.XmlInvalid;
import dev.beanwright.conventions.rule.xml.XmlUnresolved;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.SourceText;

/**
 * Every rule. A constant's name, in lower case with hyphens, is the rule's public id.
 */
public enum Rule {

	PREFER_STEREOTYPE(Force.ADVICE, "Your own business classes are components"),

	BEAN_METHOD_PUBLIC(Force.ADVICE, "@Bean methods are public"),

	BEAN_NAME_CONSISTENCY(Force.RECOMMENDED, "Method name, @Bean name and @Qualifier value are the same"),

	EXTERNAL_BEAN_QUALIFIER(Force.RECOMMENDED, "Another class picks a bean with @Qualifier, not by a name"),

	BEAN_NAME_LITERAL(Force.MANDATORY, "A name in @Bean or @Qualifier is a constant"),

	CONFIG_INJECTION(Force.MANDATORY, "A configuration takes what it needs as @Bean parameters"),

	SINGLE_TOP_LEVEL(Force.MANDATORY, "A configuration has one top-level bean"),

	SUPPORT_BEAN_PLACEMENT(Force.MANDATORY, "A bean that serves one top-level bean lives in its class"),

	COMMON_BEAN(Force.MANDATORY, "A common bean is defined once, outside its users' classes"),

	INFRA_GROUPING(Force.MANDATORY, "Variants of one infrastructure type stand in one class"),

	INFRA_BUSINESS_FREE(Force.MANDATORY, "Infrastructure configuration uses no business type"),

	CONFIG_INHERITANCE(Force.MANDATORY, "A configuration does not extend another"),

	BEAN_METHOD_CALL(Force.MANDATORY, "A @Bean method is never called directly"),

	BEAN_NOUN_NAME(Force.RECOMMENDED, "Beans are nouns"),

	CONFIG_SUFFIX(Force.RECOMMENDED, "A configuration's name ends in Config"),

	BEAN_NAME_PREFIX(Force.RECOMMENDED, "One of several beans is named for its class's subject and its type"),

	UNPROXYABLE_CONFIG(Force.BUG, "Spring cannot subclass a proxied configuration"),

	UNPROXIED_BEAN_CALL(Force.BUG, "A call to a @Bean method builds a second object"),

	STATIC_POST_PROCESSOR(Force.BUG, "A post-processor's @Bean method is not static"),

	DUPLICATE_BEAN_NAME(Force.BUG, "Two definitions have one name"),

	MULTIPLE_PRIMARY(Force.BUG, "Two @Primary beans share a type"),

	PRIMARY_BEATS_NAME(Force.BUG, "@Primary or a pasted qualifier supplies another bean than the one meant"),

	AMBIGUOUS_INJECTION(Force.BUG, "Several beans fit and nothing decides"),

	LOMBOK_DROPS_QUALIFIER(Force.BUG, "@Qualifier or @Value does not reach Lombok's constructor"),

	JAVAX_ANNOTATION(Force.BUG, "Spring 7 ignores a javax annotation"),

	MIXED_INJECTION(Force.BUG, "One member has both @Autowired and @Resource"),

	STATIC_INJECTION(Force.BUG, "A static member is marked for injection"),

	SHARED_BUILDER(Force.BUG, "A shared client builder is changed"),

	XML_INVALID(Force.BUG, "Spring refuses an XML file"),

	XML_UNRESOLVED(Force.BUG, "XML names something that does not exist"),

	MISSING_BEAN(Force.BUG, "Nothing satisfies a required injection point"),

	OUTSIDE_SCAN(Force.BUG, "No application loads a class of its own module"),

	NEVER_INJECTED(Force.BUG, "An injected field is null when it is used"),

	DEPENDENCY_CYCLE(Force.BUG, "Beans need each other in a circle"),

	PROXY_BYPASSED(Force.BUG, "A call or a modifier keeps a method from its proxy"),

	UNPROXYABLE_BEAN(Force.BUG, "A bean cannot have the proxy that it needs"),

	MISSING_ENABLE(Force.BUG, "Nothing turns an annotation on"),

	UNRESOLVED_PLACEHOLDER(Force.BUG, "No settings file has the key of a placeholder"),

	INVALID_DEFINITION(Force.BUG, "Spring refuses a definition"),

	REGISTERED_TWICE(Force.BUG, "A class or a filter is registered in two ways"),

	SCOPE_MISMATCH(Force.BUG, "A singleton holds a bean that should not live as long"),

	FRAGILE_CONDITION(Force.BUG, "A condition on beans depends on the order of classes"),

	UNLISTED_AUTO_CONFIGURATION(Force.BUG, "Boot does not find an auto-configuration"),

	INEFFECTIVE_PROFILE(Force.BUG, "A profile expression or setting does not do what it says");

	private final Force force;

	private final String summary;

	Rule(Force force, String summary) {
		this.force = force;
		this.summary = summary;
	}

	public static Rule withId(String id) {
		return Stream.of(values())
			.filter((rule) -> rule.id().equalsIgnoreCase(id))
			.findFirst()
			.orElseThrow(
					() -> new CannotCheckException("There is no rule '" + id + "'. The command 'rules' lists them"));
	}

	/** The rules whose findings the command {@code fix} can fix. */
	public static List<Rule> withFixes() {
		return List.of(BEAN_METHOD_PUBLIC, BEAN_NAME_LITERAL, CONFIG_INJECTION, SINGLE_TOP_LEVEL, BEAN_METHOD_CALL,
				UNPROXIED_BEAN_CALL, STATIC_POST_PROCESSOR);
	}

	public String id() {
		return name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

	public Force force() {
		return this.force;
	}

	public String summary() {
		return this.summary;
	}

	public String reason() {
		return text("reason.txt");
	}

	/** The {@code bad} or the {@code good} example. */
	public String example(String kind) {
		return text(kind + switch (this) {
			case XML_INVALID, XML_UNRESOLVED -> ".xml";
			case UNLISTED_AUTO_CONFIGURATION -> ".properties";
			default -> ".java";
		});
	}

	private String text(String name) {
		return SourceText.resource("rules/" + id() + "/" + name);
	}

	Check check(Remedies remedies) {
		return switch (this) {
			case PREFER_STEREOTYPE -> new PreferStereotype();
			case BEAN_METHOD_PUBLIC -> new BeanMethodPublic(remedies);
			case BEAN_NAME_CONSISTENCY -> new BeanNameConsistency();
			case EXTERNAL_BEAN_QUALIFIER -> new ExternalBeanQualifier();
			case BEAN_NAME_LITERAL -> new BeanNameLiteral(remedies);
			case CONFIG_INJECTION -> new ConfigInjection(remedies);
			case SINGLE_TOP_LEVEL -> new SingleTopLevel(remedies);
			case SUPPORT_BEAN_PLACEMENT -> new SupportBeanPlacement();
			case COMMON_BEAN -> new CommonBean();
			case INFRA_GROUPING -> new InfraGrouping();
			case INFRA_BUSINESS_FREE -> new InfraBusinessFree();
			case CONFIG_INHERITANCE -> new ConfigInheritance();
			case BEAN_METHOD_CALL -> new BeanMethodCall(remedies);
			case BEAN_NOUN_NAME -> new BeanNounName();
			case CONFIG_SUFFIX -> new ConfigSuffix();
			case BEAN_NAME_PREFIX -> new BeanNamePrefix();
			case UNPROXYABLE_CONFIG -> new UnproxyableConfig();
			case UNPROXIED_BEAN_CALL -> new UnproxiedBeanCall(remedies);
			case STATIC_POST_PROCESSOR -> new StaticPostProcessor(remedies);
			case DUPLICATE_BEAN_NAME -> new DuplicateBeanName();
			case MULTIPLE_PRIMARY -> new MultiplePrimary();
			case PRIMARY_BEATS_NAME -> new PrimaryBeatsName();
			case AMBIGUOUS_INJECTION -> new AmbiguousInjection();
			case LOMBOK_DROPS_QUALIFIER -> new LombokDropsQualifier();
			case JAVAX_ANNOTATION -> new JavaxAnnotation();
			case MIXED_INJECTION -> new MixedInjection();
			case STATIC_INJECTION -> new StaticInjection();
			case SHARED_BUILDER -> new SharedBuilder();
			case XML_INVALID -> new XmlInvalid();
			case XML_UNRESOLVED -> new XmlUnresolved();
			case MISSING_BEAN -> new MissingBean();
			case OUTSIDE_SCAN -> new OutsideScan();
			case NEVER_INJECTED -> new NeverInjected();
			case DEPENDENCY_CYCLE -> new DependencyCycle();
			case PROXY_BYPASSED -> new ProxyBypassed();
			case UNPROXYABLE_BEAN -> new UnproxyableBean();
			case MISSING_ENABLE -> new MissingEnable();
			case UNRESOLVED_PLACEHOLDER -> new UnresolvedPlaceholder();
			case INVALID_DEFINITION -> new InvalidDefinition();
			case REGISTERED_TWICE -> new RegisteredTwice();
			case SCOPE_MISMATCH -> new ScopeMismatch();
			case FRAGILE_CONDITION -> new FragileCondition();
			case UNLISTED_AUTO_CONFIGURATION -> new UnlistedAutoConfiguration();
			case INEFFECTIVE_PROFILE -> new IneffectiveProfile();
		};
	}

	/**
	 * Whether a rule finds bugs, or else how firmly the house asks for it.
	 */
	public enum Force {

		BUG, MANDATORY, RECOMMENDED, ADVICE

	}

}
