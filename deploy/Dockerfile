# The portal alone, built from the checkout's root: docker build --file deploy/Dockerfile --tag quadrat .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip -Dassembly.skipAssembly package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 quadrat
COPY --from=build /source/target/quarkus-app /opt/quadrat/app
USER 10001
ENV QUADRAT_HOST=0.0.0.0 QUADRAT_DB_OWNER=quadrat_owner JDK_JAVA_OPTIONS=-Xmx512m
EXPOSE 8080
# In bash, since the image need not have curl.
HEALTHCHECK --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "/opt/quadrat/app/quarkus-run.jar"]
CMD ["serve"]
