package org.quadrat.web.records;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.quadrat.testing.Accounts;

/** Fetches pages by their addresses exactly as links give them. */
final class Pages {
    private Pages() {}

    static Response answer(String path) {
        return request().get(path);
    }

    static Document page(String path) {
        return parsed(answer(path));
    }

    static Document pageAs(String account, String path) {
        return parsed(request().auth().oauth2(Accounts.token(account)).get(path));
    }

    static List<String> texts(Document page, String selector) {
        return page.select(selector).eachText();
    }

    static List<String> links(Document page, String selector) {
        return page.select(selector + " a").eachAttr("href");
    }

    /** The labelled values of the description lists in that part of the page. */
    static Map<String, String> facts(Document page, String selector) {
        return page.select(selector + " dt").stream()
                .collect(Collectors.toMap(
                        term -> term.text(), term -> term.nextElementSibling().text()));
    }

    private static RequestSpecification request() {
        return given().urlEncodingEnabled(false).redirects().follow(false);
    }

    private static Document parsed(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Jsoup.parse(response.asString());
    }
}
