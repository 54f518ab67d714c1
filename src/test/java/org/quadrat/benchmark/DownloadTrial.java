package org.quadrat.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.quadrat.testing.Outcome;

/** The cover table as CSV, by curl from the portal and by psql as the public role. */
final class DownloadTrial {

    private static final String COVER = "/tables/vegetation_cover.csv";
    private static final String VIEW = "SELECT * FROM query.vegetation_cover";
    private static final String SIX_COLUMNS =
            "SELECT site_visit_code, code_accepted, name_accepted, dead_status, cover_type, cover_percent FROM query.vegetation_cover";
    private static final int RUNS = 3;

    private record Timing(double firstByte, double total) {}

    private final Installation site;
    private final Report.Column figures;

    DownloadTrial(Installation site, Report.Column figures) {
        this.site = site;
        this.figures = figures;
    }

    void run() throws Exception {
        double view = median(() -> copy(VIEW));
        figures.seconds("psql, the cover view", view);
        List<Double> firstBytes = new ArrayList<>();
        double first = median(() -> {
            Timing timing = firstTime(COVER, "identity");
            firstBytes.add(timing.firstByte());
            return timing.total();
        });
        figures.seconds("Cover CSV, first time", first);
        figures.ratio("First time ÷ psql", first / view);
        figures.millis("First byte, slowest run", 1000 * Collections.max(firstBytes));
        figures.ratio(
                "First time with gzip ÷ psql",
                median(() -> firstTime(COVER, "gzip").total()) / view);

        String year = site.sql(
                        "quadrat",
                        "SELECT extract(year FROM percentile_disc(0.5) WITHIN GROUP (ORDER BY observe_date)) FROM site_visit")
                .get(0);
        double later = median(() ->
                copy(VIEW + " WHERE site_visit_code IN (SELECT site_visit_code FROM site_visit WHERE observe_date >= '"
                        + year + "-01-01')"));
        figures.seconds("psql, the later half of the visits", later);
        figures.ratio(
                "Filtered CSV ÷ psql",
                median(() -> firstTime(COVER + "?from=" + year, "identity").total()) / later);

        double six = median(() -> copy(SIX_COLUMNS));
        figures.seconds("psql, six columns", six);
        firstTime(COVER, "identity");
        double again = median(() -> fetch(COVER, "gzip").total());
        figures.seconds("Cover CSV again, with gzip", again);
        figures.ratio("Again ÷ psql", again / six);
        measureHeap();
    }

    private void measureHeap() throws IOException {
        long rows = site.count("vegetation_cover");
        outdateKeptFiles();
        figures.count("Live heap before a download (MB)", site.liveHeapMegabytes());
        try (var lines = new BufferedReader(
                new InputStreamReader(URI.create(site.url(COVER)).toURL().openStream(), StandardCharsets.UTF_8))) {
            for (long row = 0; row < rows / 2; row++) {
                lines.readLine();
            }
            figures.count("Live heap halfway through it (MB)", site.liveHeapMegabytes());
        }
    }

    private double copy(String select) throws IOException, InterruptedException {
        return Installation.seconds(
                site.psql("quadrat_public", "db-public", "quadrat", "COPY (" + select + ") TO STDOUT CSV HEADER"));
    }

    private Timing firstTime(String path, String encoding) {
        outdateKeptFiles();
        return fetch(path, encoding);
    }

    /** Any statement that may have changed published data does so, even one that meets no row. */
    private void outdateKeptFiles() {
        site.sql("quadrat", "DELETE FROM project WHERE false");
    }

    private Timing fetch(String path, String encoding) {
        String[] times = Outcome.of(new ProcessBuilder(
                        "curl",
                        "--silent",
                        "--show-error",
                        "--fail",
                        "--noproxy",
                        "*",
                        "--output",
                        "/dev/null",
                        "--header",
                        "Accept-Encoding: " + encoding,
                        "--write-out",
                        "%{time_starttransfer} %{time_total}",
                        site.url(path)))
                .orThrow()
                .out()
                .split(" ");
        return new Timing(Double.parseDouble(times[0]), Double.parseDouble(times[1]));
    }

    private static double median(Callable<Double> measure) throws Exception {
        double[] runs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            runs[run] = measure.call();
        }
        Arrays.sort(runs);
        return runs[RUNS / 2];
    }
}
