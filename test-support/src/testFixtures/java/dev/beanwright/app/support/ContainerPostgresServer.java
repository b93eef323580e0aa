package dev.beanwright.app.support;

import java.util.List;

import org.testcontainers.postgresql.PostgreSQLContainer;

final class ContainerPostgresServer extends PostgresServer {

	private final PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine").withUsername(USER)
		.withPassword(Api.PASSWORD)
		.withCommand("postgres", "-c", "max_connections=300");

	ContainerPostgresServer() {
		// Docker would choose another port at each start.
		this.container.setPortBindings(List.of(this.port + ":" + PostgreSQLContainer.POSTGRESQL_PORT));
	}

	@Override
	String host() {
		return this.container.getHost();
	}

	@Override
	public void resume() {
		if (this.container.getContainerId() == null) {
			this.container.start();
		}
		else {
			this.container.getDockerClient().startContainerCmd(this.container.getContainerId()).exec();
		}
		Patience.eventually().ignoreExceptions().untilAsserted(() -> connect().close());
	}

	@Override
	public void halt() {
		this.container.getDockerClient().stopContainerCmd(this.container.getContainerId()).exec();
	}

	@Override
	public void close() {
		this.container.stop();
	}

}
