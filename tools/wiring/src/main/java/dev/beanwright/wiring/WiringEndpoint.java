package dev.beanwright.wiring;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.context.ApplicationContext;

/**
 * The actuator endpoint {@code wiring}.
 */
@Endpoint(id = WiringEndpoint.ID)
public class WiringEndpoint {

	static final String ID = "wiring";

	private final ApplicationContext context;

	WiringEndpoint(ApplicationContext context) {
		this.context = context;
	}

	@ReadOperation
	public Report report() {
		Wiring wiring = Wiring.of(this.context);
		return new Report(wiring.beans(), wiring.absent());
	}

	@ReadOperation
	public @Nullable BeanWiring bean(@Selector String name) {
		return Wiring.of(this.context).bean(name).orElse(null);
	}

	/**
	 * The whole report.
	 *
	 * @param beans every bean
	 * @param absent the definitions that were kept out
	 */
	public record Report(List<BeanWiring> beans, List<Absence> absent) implements OperationResponseBody {

		public Report(List<BeanWiring> beans) {
			this(beans, List.of());
		}
	}

}
