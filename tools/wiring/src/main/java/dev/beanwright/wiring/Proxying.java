package dev.beanwright.wiring;

import java.util.List;

import org.jspecify.annotations.Nullable;

/**
 * What stands between a bean and its callers, and what should.
 *
 * @param kind {@code class} or {@code interface}, if the bean is a proxy
 * @param purposes what the proxy does, such as {@code transactions}
 * @param missing what the bean's annotations ask for and no proxy does
 * @param neededEarlyBy the post-processor or advisor that had the bean created before
 * proxies could be made
 */
public record Proxying(@Nullable String kind, List<String> purposes, List<String> missing,
		@Nullable String neededEarlyBy) {

}
