package org.quadrat.access.routes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.testing.Client;
import org.quadrat.text.Urls;

/**
 * A row of the route table.
 *
 * @param route the method and the path's template
 * @param allowed the accounts that get through, with {@link Client#PUBLIC} for those who have none
 */
record Example(String file, String route, String path, Set<String> allowed, String body) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String MULTIPART = "multipart:";
    private static final String BOUNDARY = "quadrat-boundary";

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

    Client.Answer sendAs(Client client) {
        if (body.startsWith("{\"") || body.startsWith("[")) {
            return send(client, "application/json", filled(body, UnaryOperator.identity()));
        }
        if (body.startsWith(MULTIPART)) {
            String parts = Stream.of(filled(body.substring(MULTIPART.length()), UnaryOperator.identity())
                            .split("&"))
                    .map(field -> "--%s\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                            .formatted(
                                    BOUNDARY,
                                    StringUtils.substringBefore(field, '='),
                                    StringUtils.substringAfter(field, '=')))
                    .collect(joining());
            return send(client, "multipart/form-data; boundary=" + BOUNDARY, parts + "--" + BOUNDARY + "--\r\n");
        }
        return send(client, isRead() ? "" : "application/x-www-form-urlencoded", filled(body, Urls::encode));
    }

    private Client.Answer send(Client client, String type, String content) {
        return client.send(method(), address(), type, content.getBytes(StandardCharsets.UTF_8));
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
