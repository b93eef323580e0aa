package example.cinema.app;

import java.util.concurrent.Executor;

import example.cinema.kiosk.Nachos;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.stereotype.Component;

/**
 * An application in which a bean is missing for every possible cause.
 */
@SpringBootApplication(proxyBeanMethods = false, exclude = TaskSchedulingAutoConfiguration.class)
@Import(CinemaApplication.Snacks.class)
public class CinemaApplication {

	@Bean
	@ConditionalOnProperty(name = "cinema.projector", havingValue = "laser")
	public Projector laser() {
		return new Projector();
	}

	@Bean
	@ConditionalOnProperty(name = "cinema.projector", havingValue = "lamp-secret")
	public Projector lamp() {
		return new Projector();
	}

	@Bean
	@ConditionalOnExpression("'${cinema.season:default-secret}' == 'summer'")
	public Object terrace() {
		return new Object();
	}

	@Bean
	@Conditional(Never.class)
	public Object balcony() {
		return new Object();
	}

	@Bean
	@Conditional(AnyEvening.class)
	public Object bar() {
		return new Object();
	}

	@Bean
	public Screen mainScreen() {
		return new Screen();
	}

	@Bean
	public Executor crew() {
		return Runnable::run;
	}

	interface Payments {

	}

	static class Projector {

	}

	static class Screen {

	}

	static class Usher {

	}

	@Component("cash")
	static class Cash implements Payments {

	}

	@Component("voucher")
	@Profile("festival")
	static class Voucher implements Payments {

	}

	@Component("boxOffice")
	record BoxOffice(Payments payments) {
	}

	@Configuration(proxyBeanMethods = false)
	@Profile("festival")
	static class FestivalConfig {

		@Bean
		public Object redCarpet() {
			return new Object();
		}

	}

	@Configuration(proxyBeanMethods = false)
	@ConditionalOnMissingBean(Seat.class)
	static class SeatConfig {

		@Bean
		public Seat stool() {
			return new Seat();
		}

	}

	static class Seat {

	}

	static class Snacks implements ImportSelector {

		@Override
		public String[] selectImports(AnnotationMetadata importer) {
			return importer.isAbstract() ? new String[] { Nachos.class.getName() } : new String[0];
		}

	}

	static class AnyEvening extends AnyNestedCondition {

		AnyEvening() {
			super(ConfigurationPhase.REGISTER_BEAN);
		}

		@Conditional(Late.class)
		static class Member {

		}

	}

	static class Late implements Condition {

		@Override
		public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
			String key = metadata.toString();
			return "value.top-secret".equals(context.getEnvironment().getProperty("cinema.hour", "default.top-secret"))
					|| context.getEnvironment().getProperty(key, "other.top-secret").isEmpty()
					|| Binder.get(context.getEnvironment()).bind("cinema.late", Boolean.class).orElse(false);
		}

	}

	static class Never implements Condition {

		@Override
		public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
			return false;
		}

	}

}
