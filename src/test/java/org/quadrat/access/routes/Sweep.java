package org.quadrat.access.routes;

import java.util.List;
import java.util.Set;
import org.quadrat.testing.Client;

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
                    Client.Answer answer = example.sendAs(Client.of(account));
                    return new Trial(
                            example,
                            account,
                            answer.status(),
                            answer.isRefusal(),
                            answer.header("Content-Type").startsWith("text/html")
                                    && answer.text().contains("<html"),
                            Marker.in(answer, example.named()),
                            answer.header("Content-Security-Policy"));
                })
                .toList();
    }
}
