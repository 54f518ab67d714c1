package org.quadrat.benchmark;

import java.time.Duration;

/** Each kind of page by itself, once the JVM has warmed up on all of them. */
final class PageTrial {

    private static final int CLIENTS = 8;
    private static final Duration WARM_UP = Duration.ofSeconds(60);
    private static final Duration MEASURED = Duration.ofSeconds(10);

    private final Installation site;
    private final Report.Column figures;

    PageTrial(Installation site, Report.Column figures) {
        this.site = site;
        this.figures = figures;
    }

    void run() throws InterruptedException {
        site.sql("quadrat", "VACUUM"); // Or autovacuum would do it at some moment of the run.
        Addresses addresses = new Addresses(site);
        Clients clients = new Clients(site);
        figures.seconds(
                "Slowest page after a start",
                clients.run(CLIENTS, Duration.ofSeconds(1), addresses::ofAnyKind)
                                .percentile(100)
                        / 1000);
        clients.run(CLIENTS, WARM_UP, addresses::ofAnyKind);
        for (var kind : addresses.byKind().entrySet()) {
            Clients.Answers answers = clients.run(CLIENTS, MEASURED, kind.getValue());
            if (answers.count(status -> status != 200) > 0) {
                throw new IllegalStateException("Not every answer was a 200 for: " + kind.getKey());
            }
            figures.millis(kind.getKey() + ", median", answers.percentile(50));
            figures.millis(kind.getKey() + ", p95", answers.percentile(95));
        }
    }
}
