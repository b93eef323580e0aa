FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -pl app-config -am package -DskipLint -DskipTests
RUN cp app-config/target/*-bootexec.jar app.jar \
	&& java -Djarmode=tools -jar app.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
RUN useradd --system --uid 10001 app && install -d -o app /data
WORKDIR /app
# From the layer that changes least to the one that changes most.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY config/fast-start.options ./
# A training run fills the cache of the fast start. It fits only this JVM, these jars and these module options.
RUN java -XX:AOTCacheOutput=app.aot --enable-native-access=ALL-UNNAMED -Dspring.context.exit=onRefresh \
	-jar app.jar --hello.data-dir=/tmp/training && rm -r /tmp/training
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 HELLO_DATADIR=/data
EXPOSE 8080
# The base image promises bash, but not curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "-c", \
	"exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
# Without the trimming, the process keeps what the JIT compiler has used and freed.
ENTRYPOINT ["java", "@fast-start.options", "-XX:AOTCache=app.aot", "-XX:MaxRAMPercentage=60", \
	"-XX:+ExitOnOutOfMemoryError", "-XX:TrimNativeHeapInterval=30000", "--enable-native-access=ALL-UNNAMED", "-jar", "app.jar"]
