package org.quadrat.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/**
 * Makes requests over HTTP. Of a page it keeps only the data, since its wording and markup are not promised.
 *
 * @param tokens gives an account's bearer token
 */
record WebRequests(String url, UnaryOperator<String> tokens, InputFiles files) {
    Map<String, String> answer(Request request) throws IOException {
        Response response = send(request);
        Map<String, String> parts = new LinkedHashMap<>();
        String type = response.contentType();
        String file = StringUtils.substringBetween(
                Objects.toString(response.header("Content-Disposition"), ""), "filename=\"", "\"");
        boolean isPage = type.isEmpty() || type.startsWith("text/html");
        parts.put(
                Answer.STATUS,
                (response.statusCode() + " " + (isPage ? "" : type) + " " + Objects.toString(file, "")).strip());
        switch (request.verb()) {
            case BYTES -> parts.put("sha256", Contents.sha256(response.asByteArray()));
            case PAGE -> parts.put(Answer.NOT_SHOWN, missingFrom(pageOf(response), request.rest()));
            case FIELDS -> parts.put("fields.json", new ObjectMapper().writeValueAsString(filledIn(pageOf(response))));
            default -> {
                if (!isPage) {
                    String extension = type.contains("json") ? "json" : FilenameUtils.getExtension(file);
                    parts.putAll(Contents.of(extension == null ? "body" : "body." + extension, response.asByteArray()));
                } else if (response.statusCode() >= 400) {
                    parts.put(Answer.REMARK, pageOf(response).select("main").text());
                }
            }
        }
        if (response.statusCode() == 201) {
            String newKey = FilenameUtils.getName(response.header("Location"));
            parts.replaceAll((name, text) -> text.replace(newKey, "NEW"));
        }
        return parts;
    }

    private Response send(Request request) throws IOException {
        RequestSpecification call = as(request.who());
        String address = url + request.target();
        return switch (request.verb()) {
            case GET, BYTES, PAGE, FIELDS -> call.get(address);
            case POST -> post(call, address, fieldsIn(request.rest()));
            case SUBMIT -> {
                Response page = call.get(address);
                yield page.statusCode() == 200 ? submit(request, page) : page;
            }
            case JSON ->
                call.contentType("application/json").body(request.rest()).post(address);
            case SEND ->
                call.contentType("application/octet-stream")
                        .body(files.bytes(request.rest()))
                        .post(address);
            case UPLOAD -> {
                String[] field = request.rest().split("=");
                yield call.multiPart(field[0], field[1], files.bytes(field[1])).post(address);
            }
            case RUN, JAVA, LET -> throw new IllegalArgumentException("No web request: " + request);
        };
    }

    private RequestSpecification as(String who) {
        RequestSpecification call =
                RestAssured.given().urlEncodingEnabled(false).redirects().follow(false);
        return who.equals("public") ? call : call.header("Authorization", "Bearer " + tokens.apply(who));
    }

    /**
     * Sends the form that has the first of the request's fields, as the page filled it in but for those fields. With no
     * such form the page is the answer, whose status then differs from a sent form's.
     */
    private Response submit(Request request, Response page) {
        String first = StringUtils.substringBefore(request.rest(), "=");
        FormElement form = pageOf(page).forms().stream()
                .filter(it -> !it.getElementsByAttributeValue("name", first).isEmpty())
                .findFirst()
                .orElse(null);
        if (form == null) {
            return page;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.putAll(fieldsIn(request.rest()));
        return post(as(request.who()), form.absUrl("action"), fields);
    }

    private static Response post(RequestSpecification call, String address, Map<String, String> fields) {
        return call.contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(joining("&")))
                .post(address);
    }

    private static Map<String, String> fieldsIn(String text) {
        Map<String, String> fields = new LinkedHashMap<>();
        Stream.of(text.split("&"))
                .map(field -> field.split("=", 2))
                .filter(field -> field.length == 2)
                .forEach(field -> fields.put(field[0], URLDecoder.decode(field[1], UTF_8)));
        return fields;
    }

    private Document pageOf(Response response) {
        return Jsoup.parse(new String(response.asByteArray(), UTF_8), url);
    }

    private static String missingFrom(Document page, String phrases) {
        String text = page.select("main").text();
        return Stream.of(phrases.split(" \\| "))
                .filter(phrase -> !text.contains(phrase))
                .collect(joining(" | "));
    }

    private static Map<String, String> filledIn(Document page) {
        page.select("input[type=hidden]").remove();
        Map<String, String> fields = new LinkedHashMap<>();
        page.select("main form").forms().stream()
                .flatMap(form -> form.formData().stream())
                .filter(field -> !field.value().isEmpty())
                .forEach(field -> fields.put(field.key(), field.value()));
        return fields;
    }
}
