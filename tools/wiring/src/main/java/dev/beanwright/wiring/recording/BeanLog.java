package dev.beanwright.wiring.recording;

import java.lang.reflect.Executable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;

/**
 * How the first instance of one bean was put together.
 */
public final class BeanLog {

	private final List<Observation> observations = new CopyOnWriteArrayList<>();

	private final Set<String> innerBeans = new CopyOnWriteArraySet<>();

	private volatile @Nullable Executable creator;

	private volatile boolean populated;

	private volatile @Nullable Initialization initialization;

	/** Starts to observe a point, or returns null if that has been done before. */
	@Nullable Observation open(DependencyDescriptor point) {
		return isObserved(find(point)) ? null : add(point);
	}

	private synchronized @Nullable Observation add(DependencyDescriptor point) {
		Observation earlier = find(point);
		if (isObserved(earlier)) {
			return null;
		}
		Observation observation = new Observation(point);
		this.observations.remove(earlier);
		this.observations.add(observation);
		return observation;
	}

	private boolean isObserved(@Nullable Observation observation) {
		return observation != null && (this.populated || !observation.isFailure());
	}

	public void named(DependencyDescriptor point, String name) {
		Observation observation = open(point);
		if (observation != null) {
			observation.named(name);
		}
	}

	public @Nullable Observation find(DependencyDescriptor point) {
		for (Observation observation : this.observations) {
			if (InjectionPoints.isSame(observation.point(), point)) {
				return observation;
			}
		}
		return null;
	}

	void createdBy(Executable creator) {
		if (!this.populated) {
			this.creator = creator;
		}
	}

	public void contains(String innerBean) {
		this.innerBeans.add(innerBean);
	}

	public void populated() {
		this.populated = true;
	}

	void initialized(Initialization initialization) {
		this.initialization = initialization;
	}

	public @Nullable Initialization initialization() {
		return this.initialization;
	}

	public boolean isPopulated() {
		return this.populated;
	}

	public @Nullable Executable creator() {
		return this.creator;
	}

	public List<Observation> observations() {
		return List.copyOf(this.observations);
	}

	public List<String> innerBeans() {
		return List.copyOf(this.innerBeans);
	}

}
