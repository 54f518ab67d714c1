package org.quadrat.picture;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.quadrat.refusal.Unavailable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** A bucket of S3-compatible storage. The client takes all from our settings, and asks no other host or file. */
final class Bucket implements AutoCloseable {
    private final String name;
    private final S3Client client;

    Bucket(PhotoSettings.Storage storage) {
        name = storage.bucket();
        client = S3Client.builder()
                .endpointOverride(storage.endpoint())
                .region(Region.of(storage.region()))
                .credentialsProvider(StaticCredentialsProvider.create(
                        AwsBasicCredentials.create(storage.accessKey(), storage.secretKey())))
                .defaultsMode(DefaultsMode.STANDARD)
                .overrideConfiguration(
                        it -> it.defaultProfileFile(ProfileFile.aggregator().build()))
                .httpClientBuilder(UrlConnectionHttpClient.builder())
                // What servers other than Amazon's understand.
                .forcePathStyle(true)
                .serviceConfiguration(it -> it.chunkedEncodingEnabled(false))
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .build();
    }

    void put(String key, Path file) {
        ask(() -> client.putObject(it -> it.bucket(name).key(key), RequestBody.fromFile(file)));
    }

    void copyTo(String key, OutputStream out) throws IOException {
        try (InputStream in = ask(() -> client.getObject(it -> it.bucket(name).key(key)))) {
            in.transferTo(out);
        }
    }

    void delete(String key) {
        ask(() -> client.deleteObject(it -> it.bucket(name).key(key)));
    }

    private static <T> T ask(Supplier<T> request) {
        try {
            return request.get();
        } catch (SdkException failure) {
            Log.errorf("The S3 storage failed: %s", failure.getMessage());
            throw new Unavailable("The storage that holds the photos cannot be used. The log has the cause.", failure);
        }
    }

    @Override
    public void close() {
        client.close();
    }
}
