package dev.beanwright.wiring;

import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Role;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.Origin.Kind;
import dev.beanwright.wiring.recording.Names;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Definitions made by Java code, and the chains that lead to them.
 */
class OriginTests {

	private final Wiring wiring = Fixtures.classes(Root.class).wiring();

	@Test
	void importedBeanMethodLeadsBackToTheApplicationClass() {
		assertThat(bean("car").origin()).isEqualTo(new Origin(Kind.BEAN_METHOD, CarConfig.class.getName() + "#car"));
		assertThat(chain("car")).isEqualTo("Root > @Import > CarConfig > CarConfig#car");
		assertThat(bean(CarConfig.class.getName()).origin().kind()).isEqualTo(Kind.IMPORT);
		assertThat(bean("originTests.Root").origin().kind()).isEqualTo(Kind.REGISTERED);
	}

	@Test
	void eachSelectorIsCreditedWithItsOwnImports() {
		assertThat(chain(Radio.class.getName())).isEqualTo("Root > @EnableRadio > RadioSelector > Radio");
		assertThat(chain(Heater.class.getName())).isEqualTo("Root > @Import > HeaterSelector > Heater");
	}

	@Test
	void nestedConfigurationFollowsItsOuterClass() {
		assertThat(chain(CarConfig.TrailerConfig.class.getName()))
			.isEqualTo("Root > @Import > CarConfig > CarConfig$TrailerConfig");
	}

	@Test
	void registrarsAndPostProcessorsAreNamed() {
		assertThat(bean("wheel").origin()).isEqualTo(new Origin(Kind.REGISTERED, WheelRegistrar.class.getName()));
		assertThat(chain("wheel")).isEqualTo("Root > @Import > CarConfig > @Import > WheelRegistrar > wheel");
		assertThat(chain("seat")).isEqualTo("Root > @Import > SeatRegistrar > seat");
		assertThat(chain("mirror")).isEqualTo("Root > @Import > MirrorAdder > mirror");
	}

	@Test
	void registrarThatASelectorChoseLeadsBackToo() {
		assertThat(Fixtures.classes(SparesConfig.class).bean("wheel").importChain()).containsExactly(
				SparesConfig.class.getName(), "@Import", SparesSelector.class.getName(), WheelRegistrar.class.getName(),
				"wheel");
	}

	@Test
	void scannedClassNamesTheScan() {
		assertThat(bean("spare").origin().kind()).isEqualTo(Kind.SCAN);
		assertThat(chain("spare")).isEqualTo("Root > @ComponentScan > Spare");
	}

	@Test
	void tiersCountFromTheBeanThatNothingInTheClassUses() {
		assertThat(Stream.of("car", "motor", "plug").map(this::bean)).extracting(BeanWiring::tier)
			.containsExactly(1, 2, 3);
		assertThat(bean("motor").usedBy()).containsExactly("car");
		assertThat(bean("car").injections().get(0).point()).isEqualTo("@Bean parameter motor");
	}

	@Test
	void definitionIsDescribed() {
		assertThat(bean("vehicle"))
			.extracting(BeanWiring::name, BeanWiring::scope, BeanWiring::role, BeanWiring::lazy, BeanWiring::primary,
					BeanWiring::factory, BeanWiring::dependsOn, BeanWiring::configurationProxied)
			.containsExactly("car", "singleton", "application", true, true, CarConfig.class.getName() + "#car",
					List.of("wheel"), true);
		assertThat(bean("plug"))
			.extracting(BeanWiring::role, BeanWiring::fallback, BeanWiring::initMethods, BeanWiring::destroyMethods)
			.containsExactly("support", true, List.of("flush"), List.of("close"));
		assertThat(bean("originTests.Root").configurationProxied()).isFalse();
		assertThat(bean("wheel").configurationProxied()).isNull();
	}

	@Test
	void lambdaIsReportedAsItsInterface() {
		assertThat(bean("horn").type()).isEqualTo("java.lang.Runnable");
	}

	@Test
	void scopedProxyKeepsTheOriginOfItsTarget() {
		assertThat(bean("scopedTarget.ticket").scope()).isEqualTo("prototype");
		assertThat(bean("ticket").origin()).isEqualTo(bean("scopedTarget.ticket").origin());
	}

	@Test
	void overriddenBeanMethodIsListed() {
		BeanWiring horn = Fixtures.classes(CarConfig.class, LoudConfig.class).bean("horn");
		assertThat(horn.origin().source()).endsWith("LoudConfig#horn");
		assertThat(horn.replaced()).containsExactly(new Origin(Kind.BEAN_METHOD, CarConfig.class.getName() + "#horn"));
	}

	@Test
	void ownBeansComeFirst() {
		assertThat(this.wiring.beans()).extracting(BeanWiring::own).isSortedAccordingTo(Comparator.reverseOrder());
		assertThat(Stream.of("car", "wheel", "seat", "spare").map(this::bean)).allMatch(BeanWiring::own);
		assertThat(bean("environment").own()).isFalse();
		assertThat(bean(AnnotationConfigUtils.AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME).own()).isFalse();
	}

	private BeanWiring bean(String name) {
		return this.wiring.bean(name).orElseThrow();
	}

	private String chain(String name) {
		return Names.shorten(String.join(" > ", bean(name).importChain())).replace("OriginTests$", "");
	}

	@Configuration(proxyBeanMethods = false)
	@EnableRadio
	@ComponentScan("dev.beanwright.wiring.scanned")
	@Import({ CarConfig.class, HeaterSelector.class, SeatRegistrar.class, MirrorAdder.class })
	static class Root {

	}

	@Configuration
	@Import(WheelRegistrar.class)
	static class CarConfig {

		@Bean({ "car", "vehicle" })
		@Lazy
		@Primary
		@DependsOn("wheel")
		ByConstructor car(Engine motor) {
			return new ByConstructor(motor);
		}

		@Bean
		Engine motor(StringWriter plug) {
			return new Plain();
		}

		@Bean(initMethod = "flush")
		@Fallback
		@Role(BeanDefinition.ROLE_SUPPORT)
		StringWriter plug() {
			return new StringWriter();
		}

		@Bean
		Runnable horn() {
			return Thread::onSpinWait;
		}

		@Bean
		@Scope(scopeName = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
		Radio ticket() {
			return new Radio();
		}

		@Configuration(proxyBeanMethods = false)
		static class TrailerConfig {

		}

	}

	static class LoudConfig {

		@Bean
		Runnable horn() {
			return Thread::onSpinWait;
		}

	}

	@Retention(RetentionPolicy.RUNTIME)
	@Import(RadioSelector.class)
	@interface EnableRadio {

	}

	static class RadioSelector implements ImportSelector {

		@Override
		public String[] selectImports(AnnotationMetadata metadata) {
			return new String[] { Radio.class.getName() };
		}

	}

	static class HeaterSelector implements ImportSelector {

		@Override
		public String[] selectImports(AnnotationMetadata metadata) {
			return new String[] { "dev.beanwright.wiring.OriginTests.Heater" };
		}

	}

	static class Radio {

	}

	static class Heater {

	}

	static class WheelRegistrar implements ImportBeanDefinitionRegistrar {

		@Override
		public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
			registry.registerBeanDefinition("wheel", new RootBeanDefinition(Object.class));
		}

	}

	@Import(SparesSelector.class)
	static class SparesConfig {

	}

	static class SparesSelector implements ImportSelector {

		@Override
		public String[] selectImports(AnnotationMetadata metadata) {
			return new String[] { SpareWheelRegistrar.class.getName() };
		}

	}

	static class SpareWheelRegistrar extends WheelRegistrar {

	}

	static class SeatRegistrar implements BeanRegistrar {

		@Override
		public void register(BeanRegistry registry, Environment environment) {
			registry.registerBean("seat", Object.class);
		}

	}

	static class MirrorAdder implements BeanDefinitionRegistryPostProcessor {

		@Override
		public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
			registry.registerBeanDefinition("mirror", new RootBeanDefinition(Object.class));
		}

	}

}
