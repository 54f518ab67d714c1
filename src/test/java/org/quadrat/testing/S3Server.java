package org.quadrat.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A real server of S3 storage on loopback, which checks signatures and keeps its one bucket in a folder. */
public final class S3Server implements AutoCloseable {
    private static final String BUCKET = "photos";
    private static final String ACCESS_KEY = "key-of-a-test";
    private static final String SECRET_KEY = "secret-of-a-test";

    private final int port = Script.freePort();
    private final Path bucket;
    private final Process process;

    public S3Server(Path folder) throws IOException {
        bucket = Files.createDirectories(folder.resolve("buckets").resolve(BUCKET));
        Path settings = Files.writeString(
                folder.resolve("s3proxy.conf"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=aws-v2-or-v4
                s3proxy.identity=%s
                s3proxy.credential=%s
                jclouds.provider=filesystem
                jclouds.filesystem.basedir=%s
                """.formatted(endpoint(), ACCESS_KEY, SECRET_KEY, bucket.getParent()));
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        TestHome.run("s3proxy").get("JAR"),
                        "--properties",
                        settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("s3proxy.log").toFile())
                .start();
        Awaitility.await("s3proxy")
                .atMost(Duration.ofSeconds(60))
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }

    /** The portal's settings, as variables of its environment. */
    public Map<String, String> settings() {
        return Map.of(
                "QUADRAT_PHOTOS_S3_ENDPOINT", endpoint(),
                "QUADRAT_PHOTOS_S3_REGION", "us-east-1",
                "QUADRAT_PHOTOS_S3_BUCKET", BUCKET,
                "QUADRAT_PHOTOS_S3_ACCESS_KEY", ACCESS_KEY,
                "QUADRAT_PHOTOS_S3_SECRET_KEY", SECRET_KEY);
    }

    public List<String> keys() throws IOException {
        try (Stream<Path> objects = Files.list(bucket)) {
            return objects.map(object -> object.getFileName().toString()).toList();
        }
    }

    private String endpoint() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
