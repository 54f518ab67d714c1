package org.quadrat.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Many clients on every kind of page, while the data are imported again and slow clients download them. */
final class CrowdTrial {

    private static final int CLIENTS = 64;
    private static final int SLOW_DOWNLOADS = 10;
    private static final Duration LENGTH = Duration.ofMinutes(5);

    /** With a read every 100 ms, 10 kB a second. */
    private static final int SIP_BYTES = 1_000;

    private final Installation site;
    private final Report.Column figures;
    private final Clients clients;
    private volatile boolean over;

    CrowdTrial(Installation site, Report.Column figures) {
        this.site = site;
        this.figures = figures;
        this.clients = new Clients(site);
    }

    void run(Path data) throws Exception {
        Addresses addresses = new Addresses(site);
        long revisions = site.count("quadrat.revision");
        ExecutorService background = Executors.newCachedThreadPool();
        List<Future<?>> work = new ArrayList<>(List.of(background.submit(() -> keepImporting(data))));
        for (int slow = 0; slow < SLOW_DOWNLOADS; slow++) {
            int client = CLIENTS + slow;
            work.add(background.submit(() -> keepDownloading(client)));
        }
        Clients.Answers answers = clients.run(CLIENTS, LENGTH, addresses::ofAnyKind);
        over = true;
        background.shutdown();
        for (Future<?> piece : work) {
            piece.get();
        }
        figures.count("Crowd: datasets published meanwhile", site.count("quadrat.revision") - revisions);
        figures.count("Crowd: requests", answers.all().size());
        figures.count("Crowd: 5xx or no answer", answers.count(status -> status >= 500 || status == Clients.NO_ANSWER));
        figures.count("Crowd: 4xx", answers.count(status -> status / 100 == 4));
        figures.millis("Crowd: median", answers.percentile(50));
        figures.millis("Crowd: p95", answers.percentile(95));
        figures.millis("Crowd: slowest", answers.percentile(100));
    }

    private Void keepImporting(Path data) throws IOException, InterruptedException {
        while (!over) {
            Process importing = site.script()
                    .command("import", "--replace", data.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            while (!importing.waitFor(1, TimeUnit.SECONDS)) {
                if (over) {
                    importing.descendants().forEach(ProcessHandle::destroyForcibly);
                }
            }
            if (!over && importing.exitValue() != 0) {
                throw new IllegalStateException("The import failed under load");
            }
        }
        return null;
    }

    /** Each asks for a file of its own, so that none is served from a kept one. A refusal or a cut ends the run. */
    private Void keepDownloading(int client) throws IOException, InterruptedException {
        while (!over) {
            HttpURLConnection request = clients.open(client, "/tables/vegetation_cover.csv?to=" + (2100 + client));
            InputStream body = request.getInputStream();
            while (!over && body.readNBytes(SIP_BYTES).length > 0) {
                Thread.sleep(100);
            }
            request.disconnect();
        }
        return null;
    }
}
