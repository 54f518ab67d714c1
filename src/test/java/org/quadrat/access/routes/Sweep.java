package org.quadrat.access.routes;

import static org.quadrat.testing.Scripted.by;

import io.restassured.response.Response;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Every example of the route table, sent once as everyone. The tests that judge the answers share it. */
final class Sweep {
    record Trial(
            Example example,
            String account,
            int status,
            boolean refused,
            boolean isPage,
            Set<Marker> markers,
            String policy) {
        @Override
        public String toString() {
            return "%s as %s gave %d %s".formatted(example, account, status, markers.isEmpty() ? "" : markers);
        }
    }

    private static List<Trial> trials;

    private Sweep() {}

    static synchronized List<Trial> trials() {
        if (trials == null) {
            Fixtures.placeholders();
            trials = RouteTable.examples().stream()
                    .flatMap(example -> sendAs(RouteTable.EVERYONE, example).stream())
                    .toList();
        }
        return trials;
    }

    /** Reads go side by side, and changes one after another. */
    static List<Trial> sendAs(List<String> accounts, Example example) {
        return (example.isRead() ? accounts.parallelStream() : accounts.stream())
                .map(account -> {
                    Response answer = example.sendAs(by(account));
                    return new Trial(
                            example,
                            account,
                            answer.statusCode(),
                            isRefusal(answer),
                            answer.contentType().startsWith("text/html")
                                    && answer.asString().contains("<html"),
                            Marker.in(answer, example.named()),
                            Objects.toString(answer.header("Content-Security-Policy"), ""));
                })
                .toList();
    }

    /** Whether the caller was turned away, or sent to sign in. */
    private static boolean isRefusal(Response answer) {
        return Set.of(401, 403, 404).contains(answer.statusCode())
                || Objects.toString(answer.header("Location"), "").contains("/login?next=");
    }
}
