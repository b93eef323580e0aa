package dev.beanwright.wiring.web;

import java.util.Map;

import com.fasterxml.jackson.annotation.JsonValue;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;
import org.springframework.context.ApplicationContext;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.WiringEndpoint;
import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Report;

/**
 * Gives the 404 for a missing bean a body that says why it is missing, and which beans
 * have that type.
 */
@EndpointWebExtension(endpoint = WiringEndpoint.class)
public class WiringWebExtension {

	private final ApplicationContext context;

	public WiringWebExtension(ApplicationContext context) {
		this.context = context;
	}

	@ReadOperation
	public WebEndpointResponse<Body> bean(@Selector String name) {
		Report report = Report.of(this.context);
		return report.bean(name)
			.map((bean) -> new WebEndpointResponse<>(new Body(bean)))
			.orElseGet(() -> new WebEndpointResponse<>(
					new Body(Map.of("absent", report.absent(name), "beansOfType",
							new BeanSearch(report).find(name).stream().map(BeanWiring::name).toList())),
					WebEndpointResponse.STATUS_NOT_FOUND));
	}

	/**
	 * Has the actuator's mapper write a value, whatever the application's would do. The
	 * report's own types cannot ask for that, since they must load without the actuator.
	 *
	 * @param value the JSON body
	 */
	public record Body(@JsonValue Object value) implements OperationResponseBody {
	}

}
