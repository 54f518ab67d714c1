package org.quadrat.explore;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.quadrat.testing.Accounts;

/** Fetches addresses exactly as they are written. */
record Portal(int port, String account) {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Portal asPublic() {
        return new Portal(RestAssured.port, null);
    }

    static Portal as(String account) {
        return new Portal(RestAssured.port, account);
    }

    static List<Map<String, String>> rows(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    HttpRequest request(String address) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://localhost:" + port + address));
        if (account != null) {
            request.header("Authorization", "Bearer " + Accounts.token(account));
        }
        return request.build();
    }

    HttpResponse<byte[]> answer(String address) {
        return HTTP.sendAsync(request(address), BodyHandlers.ofByteArray()).join();
    }

    byte[] bytes(String address) {
        HttpResponse<byte[]> answer = answer(address);
        assertThat(answer.statusCode()).as("status of %s", address).isEqualTo(200);
        return answer.body();
    }

    String text(String address) {
        return new String(bytes(address), StandardCharsets.UTF_8);
    }

    List<Map<String, String>> csv(String address) {
        return rows(text(address));
    }

    List<String> column(String address, String name) {
        return csv(address).stream().map(row -> row.get(name)).toList();
    }

    Document page(String address) {
        return Jsoup.parse(text(address));
    }

    JsonPath json(String address) {
        return JsonPath.from(text(address));
    }

    /** What the page of a 400 says. */
    String refusal(String address) {
        HttpResponse<byte[]> answer = answer(address);
        assertThat(answer.statusCode()).as("status of %s", address).isEqualTo(400);
        return Jsoup.parse(new String(answer.body(), StandardCharsets.UTF_8))
                .select("#failure-detail")
                .text();
    }
}
