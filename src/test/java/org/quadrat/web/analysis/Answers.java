package org.quadrat.web.analysis;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.quadrat.testing.Accounts;

/** Asks for analyses as a script would. */
final class Answers {
    private Answers() {}

    /** @param address already encoded */
    static Response get(String address) {
        return request().get(address);
    }

    static Response ok(String address) {
        return ok(request(), address);
    }

    static Response as(String account, String address) {
        return ok(request().auth().oauth2(Accounts.token(account)), address);
    }

    static List<Map<String, String>> rows(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    private static Response ok(RequestSpecification request, String address) {
        Response response = request.get(address);
        assertThat(response.statusCode())
                .as(() -> address + ": " + response.asString())
                .isEqualTo(200);
        return response;
    }

    private static RequestSpecification request() {
        return given().urlEncodingEnabled(false);
    }
}
