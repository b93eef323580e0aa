FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -pl app-config -am package -DskipLint -DskipTests
RUN cp app-config/target/*-bootexec.jar app.jar \
	&& java -Djarmode=tools -jar app.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
# For the health check.
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -r /var/lib/apt/lists/*
RUN useradd --system --uid 10001 app
# part h2
RUN install -d -o app /data
ENV HELLO_DATADIR=/data
# end h2
WORKDIR /app
# From the layer that changes least to the one that changes most.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
# part fast-start
COPY config/fast-start.options ./
# A training run fills the cache of the fast start. It fits only this JVM and these jars.
# part training
RUN java @fast-start.options -XX:AOTCacheOutput=app.aot -jar app.jar train 40
# end training
# without training
# RUN java @fast-start.options -XX:AOTCacheOutput=app.aot -Dspring.context.exit=onRefresh -jar app.jar \
# 	--spring.datasource.url=jdbc:postgresql:none --spring.flyway.enabled=false --spring.data.jdbc.dialect=postgresql
# end training
# end fast-start
USER 10001
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
# A port that speaks TLS hangs up on plain HTTP, which curl reports as 52 or 56. Its certificate is for another name.
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s CMD \
	probe="127.0.0.1:${MANAGEMENT_SERVER_PORT:-${SERVER_PORT:-8080}}/actuator/health/readiness"; \
	ask() { curl --silent --fail --noproxy '*' --insecure "$1://$probe"; }; \
	ask http || case $? in 52 | 56) ask https ;; *) false ;; esac || exit 1
# Compressed pointers hold the heap under 32 GB. With a larger one, the JVM would refuse a cache of its start.
# Without the trimming, the process keeps what the JIT compiler has used and freed.
ENTRYPOINT ["java", \
# part fast-start
	"@fast-start.options", "-XX:AOTCache=app.aot", \
# end fast-start
	"-XX:MaxRAMPercentage=60", "-XX:+UseCompressedOops", \
	"-XX:+ExitOnOutOfMemoryError", "-XX:TrimNativeHeapInterval=30000", "-jar", "app.jar"]
