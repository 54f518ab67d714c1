package org.quadrat.access.routes;

import static java.util.Objects.requireNonNull;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.testing.Scripted;
import org.quadrat.text.Urls;

/**
 * A row of the route table.
 *
 * @param route the method and the path's template
 * @param allowed the accounts that get through, with {@link Scripted#PUBLIC} for those who have none
 */
record Example(String file, String route, String path, Set<String> allowed, String body) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String MULTIPART = "multipart:";

    String method() {
        return StringUtils.substringBefore(route, ' ');
    }

    boolean isRead() {
        return method().equals("GET");
    }

    String address() {
        return filled(path, Urls::encode);
    }

    /** The same request for other records. */
    Example replacing(Map<String, String> placeholders) {
        UnaryOperator<String> replace =
                text -> PLACEHOLDER.matcher(text).replaceAll(it -> placeholders.getOrDefault(it.group(1), it.group()));
        return new Example(file, route, replace.apply(path), allowed, replace.apply(body));
    }

    /** The codes that the request itself names, longest first. */
    List<String> named() {
        return PLACEHOLDER
                .matcher(path + body)
                .results()
                .map(it -> valueOf(it.group(1)))
                .filter(value -> !Marker.in(value).isEmpty())
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    Response sendAs(RequestSpecification request) {
        if (body.startsWith("{\"") || body.startsWith("[")) {
            request.contentType(ContentType.JSON).body(filled(body, UnaryOperator.identity()));
        } else if (body.startsWith(MULTIPART)) {
            for (String field : filled(body.substring(MULTIPART.length()), UnaryOperator.identity())
                    .split("&")) {
                request.multiPart(StringUtils.substringBefore(field, '='), StringUtils.substringAfter(field, '='));
            }
        } else if (!isRead()) {
            request.contentType(ContentType.URLENC).body(filled(body, Urls::encode));
        }
        return request.urlEncodingEnabled(false).request(method(), address());
    }

    private String filled(String template, UnaryOperator<String> encode) {
        return PLACEHOLDER.matcher(template).replaceAll(it -> encode.apply(valueOf(it.group(1))));
    }

    private String valueOf(String placeholder) {
        return requireNonNull(
                Fixtures.placeholders().get(placeholder), file + " has the unknown placeholder " + placeholder);
    }

    @Override
    public String toString() {
        return file + ": " + method() + " " + path;
    }
}
