package org.quadrat.testing;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Reads the portal's pages, by their addresses exactly as links give them. */
public final class Pages {
    private Pages() {}

    public static Document page(String address) {
        return pageAs(Scripted.PUBLIC, address);
    }

    public static Document pageAs(String account, String address) {
        return Jsoup.parse(Download.as(account, address).text());
    }

    public static Document parse(Response answer) {
        return Jsoup.parse(answer.asString());
    }

    /** What the page of a 400 says. */
    public static String refusal(String address) {
        return parse(Scripted.answer(address).then().statusCode(400).extract().response())
                .select("#failure-detail")
                .text();
    }

    public static List<String> texts(Document page, String selector) {
        return page.select(selector).eachText();
    }

    public static List<String> links(Document page, String selector) {
        return page.select(selector + " a").eachAttr("href");
    }

    /** The labelled values of the description lists in that part of the page. */
    public static Map<String, String> facts(Document page, String selector) {
        return page.select(selector + " dt").stream()
                .collect(Collectors.toMap(
                        term -> term.text(), term -> term.nextElementSibling().text()));
    }
}
